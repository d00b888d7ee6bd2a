/** A batch's worker threads. They start only if there is work for them. */

import type { Piscina } from 'piscina';
import { assetPath } from '../disk/assets.js';

export class Threads {
  private readonly count: number;
  private pool: Promise<Piscina> | undefined;

  constructor(count: number) {
    this.count = count;
  }

  /** Calls an export of worker.ts. */
  async run<Done>(name: 'default' | 'known' | 'parts', task: unknown): Promise<Done> {
    const options = {
      filename: assetPath('dist', 'worker.js'),
      minThreads: 0,
      maxThreads: this.count,
      idleTimeout: 60_000,
    };
    this.pool ??= import('piscina').then(({ Piscina: Pool }) => new Pool({ ...options, atomics: 'disabled' }));
    return (await this.pool).run(task, { name });
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }
}
