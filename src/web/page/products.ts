/** Documents are made by the server, from the text on the page, with the code that the command line uses. */

import type { PlanRequest } from '../../base/plan-request.js';
import type { Detail, Product, Remark } from '../protocol.js';
import { ask, download, sending } from './api.js';
import type { Session } from './session.js';
import { t } from './words.js';

export interface Made {
  bytes: Uint8Array<ArrayBuffer>;
  remarks: Remark[];
}

export async function make(
  { source }: Session,
  product: Product,
  wishes: { detail?: Detail; request?: PlanRequest },
  signal?: AbortSignal,
): Promise<Made> {
  const { site, text } = source.peek();
  const { base64, problems } = await ask<{ base64: string; problems: Remark[] }>(
    'make',
    { site },
    sending('POST', { text, product, ...wishes }, { signal }),
  );
  return { bytes: Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)), remarks: problems };
}

export function saveAs({ file }: Session, product: Product, { bytes }: Made): void {
  const address = URL.createObjectURL(new Blob([bytes]));
  download(
    address,
    t(`file_${product.replace('-', '_')}`, { name: String(file?.site?.id).replace(/[^\p{L}\p{N}_-]+/gu, '-') }),
  );
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export async function makeAndSave(session: Session, products: Product[], detail: Detail = 'brief'): Promise<void> {
  session.notice.value = t('working');
  try {
    for (const product of products) saveAs(session, product, await make(session, product, { detail }));
    session.notice.value = t('downloaded');
  } catch (thrown) {
    session.report(thrown);
  }
}
