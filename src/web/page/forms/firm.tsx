/** The firm's details and signatories, which are typed once for all of a folder's sites. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { withEdits } from '../../../edit/values.js';
import type { FirmEntry, OpenedFirm } from '../../protocol.js';
import { ask, sending } from '../api.js';
import { Dialog } from '../dialog.js';
import { plainly } from '../plain.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { FIRM_KEYS } from './binding.js';
import { type Binding, Form, only } from './form.js';
import { keysAt } from './keys.js';

/** Which firm's file a site uses, or would. */
function queryFor(session: Session | undefined): Record<string, string> {
  const named = session?.file?.report?.firm;
  return { ...(session && { site: session.document.site }), ...(typeof named === 'string' && { named }) };
}

const attach = (session: Session, { reference }: OpenedFirm): Promise<void> =>
  session.edit((file) => (file.report?.firm ? [] : [{ path: ['report'], key: 'firm', value: reference }]));

/** A new site takes the folder's firm, if there is one. */
export async function takeFolderFirm(session: Session): Promise<void> {
  const firm = await ask<OpenedFirm>('firm', { site: session.document.site });
  if (firm.entry) await attach(session, firm);
}

/** With a site, it is that site's firm, and the site comes to name it. */
export function FirmDialog({ session, onClose }: { session?: Session; onClose(): void }): JSX.Element {
  const [opened, entry, fault] = [useSignal<OpenedFirm>(), useSignal<FirmEntry>({}), useSignal('')];
  const onFault = ({ message }: Error): unknown => (fault.value = message);
  useEffect(() => {
    ask<OpenedFirm>('firm', queryFor(session)).then((firm) => {
      [entry.value, opened.value] = [firm.entry ?? {}, firm];
      requestAnimationFrame(() => document.querySelector<HTMLElement>('dialog[open] input')?.focus());
    }, onFault);
  }, []);
  const binding: Binding = {
    root: entry.value,
    change: (make) => (entry.value = withEdits(entry.value, make(entry.value))),
  };
  const apply = async (): Promise<void> => {
    const body = sending('PUT', { opened: opened.value!.entry ?? {}, entry: entry.value });
    const firm = await ask<OpenedFirm>('firm', queryFor(session), body);
    if (session) await attach(session, firm);
    onClose();
  };
  const own = FIRM_KEYS.filter((key) => key in Object(session?.file?.report));
  return (
    <Dialog title={t('firm')} onClose={onClose} onApply={opened.value && (() => apply().catch(onFault))}>
      <p class="hint">{t('firm_text')}</p>
      {own.length > 0 && <p class="banner">{t('firm_overruled')}</p>}
      {fault.value && <p class="banner error">{plainly(fault.value)}</p>}
      {opened.value && (
        <div class="firm">
          <Form binding={binding} path={[]} keys={only(keysAt(['report']), ...FIRM_KEYS)} />
        </div>
      )}
    </Dialog>
  );
}
