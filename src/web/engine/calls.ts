/** Calls across a worker's boundary. A worker serves an object of functions, and may tell of its progress meanwhile. */

export type Calls = Record<string, (...args: never[]) => unknown>;

export interface Question {
  id: number;
  name: string;
  args: unknown[];
}

export type Answer<News> = { id: number; value?: unknown; fault?: string } | { news: News };

export function serveCalls(calls: Calls): void {
  addEventListener('message', ({ data: { id, name, args } }: MessageEvent<Question>) => {
    try {
      postMessage({ id, value: calls[name](...(args as never[])) });
    } catch (thrown) {
      postMessage({ id, fault: String(thrown) });
    }
  });
}
