/** Lets in only the page that this run served. */

import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';

export interface Access {
  /** The first step of every path. A cookie would also go to every other server on this computer. */
  secret: string;
  /** For the text editor's own style sheet. */
  nonce: string;
  port: number;
}

export const newAccess = (): Access => ({
  secret: randomBytes(24).toString('base64url'),
  nonce: randomBytes(16).toString('base64'),
  port: 0,
});

const policyFor = (nonce: string): string =>
  [
    "default-src 'none'",
    "script-src 'self' 'wasm-unsafe-eval'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' blob: data:",
    "connect-src 'self'",
    "worker-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

function knows(secret: string, path: string): boolean {
  const [own, given] = [secret, path.split('/')[1] ?? ''].map((text) => Buffer.from(text));
  return own.length === given.length && timingSafeEqual(own, given);
}

export const guard =
  (access: Access): MiddlewareHandler =>
  async (context, next) => {
    const { req: request } = context;
    const [host = '', origin] = [request.header('host'), request.header('origin')];
    // Another name that resolves to this computer is another site's.
    const isOwnHost = [`127.0.0.1:${access.port}`, `localhost:${access.port}`].includes(host);
    const isOwnPage = origin === undefined ? ['GET', 'HEAD'].includes(request.method) : origin === `http://${host}`;
    if (isOwnHost && isOwnPage && knows(access.secret, request.path)) await next();
    else context.res = context.text('Forbidden', 403);
    const headers = {
      'Content-Security-Policy': policyFor(access.nonce),
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'same-origin',
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'Cache-Control': 'no-store',
    };
    for (const [name, value] of Object.entries(headers)) context.header(name, value);
  };
