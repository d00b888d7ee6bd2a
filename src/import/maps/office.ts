/** An office's way out to the internet: its proxy, and the certificates with which that proxy signs. */

import { execFileSync } from 'node:child_process';
import type { RequestOptions } from 'node:https';
import tls from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { getProxyForUrl } from 'proxy-from-env';

/** From what `reg query` prints of Windows' Internet Settings. A setup script (PAC) is not run. */
export function proxyInSettings(settings: string, { protocol, hostname }: URL): string {
  const value = (name: string): string =>
    new RegExp(`^\\s*${name}\\s+REG_\\w+[ \\t]+(.*\\S)`, 'm').exec(settings)?.[1] ?? '';
  const isFor = (mask: string): boolean =>
    mask === '<local>'
      ? !hostname.includes('.')
      : new RegExp(`^${mask.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`, 'i').test(hostname);
  if (!Number(value('ProxyEnable')) || [...value('ProxyOverride').split(';'), '127.*', 'localhost'].some(isFor))
    return '';
  const servers = value('ProxyServer').split(';');
  const server =
    servers.find((own) => own.startsWith(protocol.replace(':', '=')))?.split('=')[1] ??
    servers.find((own) => !own.includes('='));
  return !server || server.includes('://') ? (server ?? '') : `http://${server}`;
}

function windowsSettings(): string {
  const key = String.raw`HKCU\Software\Microsoft\Windows\CurrentVersion\Internet Settings`;
  try {
    return execFileSync('reg', ['query', key], { encoding: 'latin1', windowsHide: true });
  } catch {
    return '';
  }
}

/** HTTPS_PROXY, HTTP_PROXY and NO_PROXY come first. Empty for a direct connection. */
export function proxyFor(url: URL): string {
  const hasVariables = Object.keys(process.env).some((name) => /^(https?|all|no)_proxy$/i.test(name));
  return hasVariables || process.platform !== 'win32'
    ? getProxyForUrl(url.href)
    : proxyInSettings(windowsSettings(), url);
}

/** Node reads NODE_EXTRA_CA_CERTS itself. From 22.15 it can read the system's store too, where an office puts its own. */
export function requestOptions(url: URL, proxy: string): RequestOptions {
  const { getCACertificates: inStore } = tls as { getCACertificates?: (store: string) => string[] };
  const ca = inStore && [...inStore('default'), ...inStore('system')];
  const Agent = url.protocol === 'https:' ? HttpsProxyAgent : HttpProxyAgent;
  return { ca, agent: proxy ? new Agent(proxy, { ca }) : false };
}
