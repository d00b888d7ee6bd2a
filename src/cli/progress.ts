import type { Progress } from '../base/progress.js';
import type { Terminal } from './terminal.js';

/** A log gets a line this often; a terminal's one line is rewritten at every step. */
const LOG_EVERY_MS = 5000;

/** Shows the count done and the time left, at the pace so far. */
export function progressOn(terminal: Terminal): (done: number, total: number) => void {
  const { stderr } = terminal.streams;
  const { isTTY } = stderr;
  const startMs = performance.now();
  let shownMs = -Infinity;
  return (done, total) => {
    const nowMs = performance.now();
    if (!isTTY && done < total && nowMs - shownMs < LOG_EVERY_MS) return;
    shownMs = nowMs;
    const seconds = Math.ceil((((nowMs - startMs) / done) * (total - done)) / 1000);
    const line = terminal.say('archive.progress', {
      done,
      total,
      left: `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
    });
    stderr.write(isTTY ? `\r\x1b[K${done < total ? line : ''}` : `${line}\n`);
  };
}

const QUIET_MS = 2000;
const REWRITE_EVERY_MS = 100;

/** Says what a calculation is busy with, once it has lasted long enough to wonder. `clear` takes the line away. */
export function stagesOn(terminal: Terminal): { progress: Progress; clear(): void } {
  const { stderr } = terminal.streams;
  const { isTTY } = stderr;
  let [dueMs, shown] = [performance.now() + QUIET_MS, false];
  return {
    progress(stage, done, total) {
      if (performance.now() < dueMs) return;
      [dueMs, shown] = [performance.now() + (isTTY ? REWRITE_EVERY_MS : LOG_EVERY_MS), true];
      const line = terminal.say(`cli.stage_${stage}`, { done, total });
      stderr.write(isTTY ? `\r\x1b[K${line}` : `${line}\n`);
    },
    clear() {
      if (shown && isTTY) stderr.write('\r\x1b[K');
    },
  };
}
