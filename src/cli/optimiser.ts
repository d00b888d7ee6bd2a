import { setFlagsFromString } from 'node:v8';

/** A run lasts seconds, so the optimiser easily works longer than the code that it speeds up. */
export function holdOptimiserBack(): void {
  setFlagsFromString('--no-turbo-inlining');
  // Node 20's engine; later ones do not know this flag.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=700000');
}
