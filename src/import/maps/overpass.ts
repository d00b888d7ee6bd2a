/** The one place where prto uses the network, and only when asked. It sends one query, and never repeats it. */

import { LIMITS } from '../../base/limits.js';
import { InputError, refuse } from '../../base/problem.js';
import { programVersion } from '../../disk/assets.js';
import type { LatLon } from '../../geometry/geodesy.js';
import { STREET_KINDS } from './features.js';

export const PUBLIC_OVERPASS = 'https://overpass-api.de/api/interpreter';

/** The server gives up after this. It may also queue a query for a while. */
const [RUN_SECONDS, QUEUE_SECONDS] = [60, 30];

function queryFor({ lat, lon }: LatLon, radiusM: number): string {
  const around = `(around:${Math.ceil(radiusM)},${lat.toFixed(6)},${lon.toFixed(6)})`;
  return `[out:json][timeout:${RUN_SECONDS}];(nwr["building"]${around};wr["building:part"]${around};way["highway"~"^(${STREET_KINDS})$"]${around};);out geom;`;
}

/** 429 is too many queries from one address, and 504 a server under load. */
const FAULTS: Record<number, string> = { 429: 'map.overpass_busy', 504: 'map.overpass_busy' };

export async function downloadBuildings(url: string, location: LatLon, radiusM: number): Promise<Buffer> {
  if (!/^https?:\/\//i.test(url)) refuse('map.overpass_url', { url });
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'User-Agent': `prto/${programVersion()}` },
      body: new URLSearchParams({ data: queryFor(location, radiusM) }),
      // The user was told where the query goes.
      redirect: 'manual',
      signal: AbortSignal.timeout(1000 * (RUN_SECONDS + QUEUE_SECONDS)),
    });
    const { status, body } = response;
    if (status !== 200 || !body) refuse(FAULTS[status] ?? 'map.overpass_failed', { url, cause: `HTTP ${status}` });
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body) {
      if ((size += chunk.length) > LIMITS.mapBytes)
        refuse('file.too_large', { limit: LIMITS.mapBytes / 2 ** 20 }, { file: url });
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    // An overloaded server may answer 200 with a web page.
    return bytes.subarray(0, 200).toString().trimStart().startsWith('{')
      ? bytes
      : refuse('map.overpass_busy', { url, cause: 'HTML' });
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    const { name, cause } = thrown as Error & { cause?: { code?: string } };
    return refuse('map.overpass_failed', { url, cause: cause?.code ?? name });
  }
}
