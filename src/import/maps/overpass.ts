/** The one place where prto uses the network, and only when asked. It sends one query, and never repeats it. */

import { type IncomingMessage, request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { LIMITS } from '../../base/limits.js';
import { InputError, refuse } from '../../base/problem.js';
import { programVersion } from '../../disk/assets.js';
import { errorCode } from '../../disk/files.js';
import type { LatLon } from '../../geometry/geodesy.js';
import { STREET_KINDS } from './features.js';
import { proxyFor, requestOptions } from './office.js';

export const PUBLIC_OVERPASS = 'https://overpass-api.de/api/interpreter';

/** The server gives up after this. It may also queue a query for a while. */
const [RUN_SECONDS, QUEUE_SECONDS] = [60, 30];

function queryFor({ lat, lon }: LatLon, radiusM: number): string {
  const around = `(around:${Math.ceil(radiusM)},${lat.toFixed(6)},${lon.toFixed(6)})`;
  return `[out:json][timeout:${RUN_SECONDS}];(nwr["building"]${around};wr["building:part"]${around};way["highway"~"^(${STREET_KINDS})$"]${around};);out geom;`;
}

/** 429 is too many queries from one address, and 504 a server under load. */
const FAULTS: Record<number, string> = { 429: 'map.overpass_busy', 504: 'map.overpass_busy' };

/** No redirect is followed, since the user was told where the query goes. */
function post(url: URL, proxy: string, body: string): Promise<IncomingMessage> {
  const headers = { 'User-Agent': `prto/${programVersion()}`, 'Content-Type': 'application/x-www-form-urlencoded' };
  const options = {
    ...requestOptions(url, proxy),
    method: 'POST',
    headers,
    signal: AbortSignal.timeout(1000 * (RUN_SECONDS + QUEUE_SECONDS)),
  };
  const request = url.protocol === 'https:' ? secureRequest : plainRequest;
  return new Promise((resolve, reject) => request(url, options, resolve).on('error', reject).end(body));
}

export async function downloadBuildings(url: string, location: LatLon, radiusM: number): Promise<Buffer> {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) refuse('map.overpass_url', { url });
  const through = proxyFor(new URL(url));
  // A proxy's address may hold a password.
  const proxy = through.replace(/\/\/.*@/, '//') || undefined;
  let body: IncomingMessage | undefined;
  try {
    body = await post(new URL(url), through, String(new URLSearchParams({ data: queryFor(location, radiusM) })));
    const status = body.statusCode!;
    if (status !== 200) refuse(FAULTS[status] ?? 'map.overpass_failed', { url, proxy, cause: `HTTP ${status}` });
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body as AsyncIterable<Buffer>) {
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
    const cause = errorCode(thrown) ?? (thrown as Error).name;
    return refuse(/CERT|SIGNATURE|ISSUER/.test(cause) ? 'map.overpass_certificate' : 'map.overpass_failed', {
      url,
      proxy,
      cause,
    });
  } finally {
    body?.destroy();
  }
}
