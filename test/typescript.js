// Lets Node itself import src/. Vitest's runner reaches every import through a getter, which slows the numeric code.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

// Node loads this file again in a thread of its own, and calls the two hooks there.
if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, next) {
  if (!context.parentURL?.endsWith('.ts')) return next(specifier, context);
  if (specifier === 'piscina') return next(new URL('archive/pool.js', import.meta.url).href, context);
  return next(specifier.replace(/^(\..*)\.js$/, '$1.ts'), context);
}

export async function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { transform } = await import('esbuild');
  const options = { loader: 'ts', target: 'es2023', sourcefile: url, sourcemap: 'inline' };
  const { code } = await transform(readFileSync(new URL(url), 'utf8'), options);
  return { format: 'module', source: code, shortCircuit: true };
}
