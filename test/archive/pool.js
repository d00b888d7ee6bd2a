// Stands in for the pool of threads when a batch runs in the tests' own process: a new thread takes longer to warm up
// than a site takes to build. A batch that is spawned has the real pool.
import buildSite, { known, parts } from '../../src/archive/worker.ts';

const worker = { default: buildSite, known, parts };

export class Piscina {
  /** Tasks and outcomes are copied, as they are between threads. */
  run = async (task, { name }) => structuredClone(await worker[name](structuredClone(task)));
  destroy() {}
}
