import type { Answer, Calls, Question } from '../engine/calls.js';

/** A worker's functions, as promises. Calls are answered in order. */
export class Remote<Served extends Calls, News = never> {
  onNews: (news: News) => void = () => {};
  private worker!: Worker;
  private readonly script: string;
  private readonly waiting = new Map<number, { resolve(value: never): void; reject(fault: Error): void }>();
  private count = 0;

  constructor(script: string) {
    this.script = script;
    this.start();
  }

  private start(): void {
    this.worker = new Worker(`dist/web/${this.script}.js`, { type: 'module' });
    this.worker.addEventListener('message', ({ data }: MessageEvent<Answer<News>>) => {
      if ('news' in data) return this.onNews(data.news);
      const { resolve, reject } = this.waiting.get(data.id)!;
      this.waiting.delete(data.id);
      return data.fault === undefined ? resolve(data.value as never) : reject(new Error(data.fault));
    });
    this.worker.addEventListener('error', ({ message }) =>
      this.waiting.forEach(({ reject }) => reject(new Error(message))),
    );
  }

  call<Name extends keyof Served & string>(
    name: Name,
    ...args: Parameters<Served[Name]>
  ): Promise<ReturnType<Served[Name]>> {
    const question: Question = { id: ++this.count, name, args };
    this.worker.postMessage(question, []);
    return new Promise((resolve, reject) => this.waiting.set(question.id, { resolve, reject }));
  }

  /** Stops whatever it is busy with. Those calls are never answered. */
  cancel(): void {
    if (this.waiting.size === 0) return;
    this.close();
    this.start();
  }

  close(): void {
    this.worker.terminate();
    this.waiting.clear();
  }
}

/** Runs one task at a time. Of those that come meanwhile, only the last is run; a task can ask whether one has come. */
export function newestOnly(
  onFault: (thrown: unknown) => void,
): (task: (isStale: () => boolean) => Promise<void>) => void {
  let next: ((isStale: () => boolean) => Promise<void>) | undefined;
  let busy = false;
  return async (task) => {
    next = task;
    if (busy) return;
    for (busy = true; next;) {
      const own: NonNullable<typeof next> = next;
      next = undefined;
      await own(() => next !== undefined).catch(onFault);
    }
    busy = false;
  };
}
