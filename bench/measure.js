// Runs commands for the benchmarks, and reports their wall time and peak memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(ROOT, 'dist', 'cli.js');
export const scratch = mkdtempSync(join(tmpdir(), 'prto-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0;
export const machine = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}${canPin ? '' : '; no taskset, so runs are not held to their cores'}`;

export function run(command, { cores = 1, cwd = ROOT } = {}) {
  const [program, ...args] = canPin ? ['taskset', '-c', `0-${cores - 1}`, ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export function runNode(args, options) {
  const file = join(scratch, 'peak');
  const hook = `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync(${JSON.stringify(file)}, String(process.resourceUsage().maxRSS)));`;
  const result = run(
    [process.execPath, '--import', `data:text/javascript,${encodeURIComponent(hook)}`, ...args],
    options,
  );
  return { ...result, megabytes: Number(readFileSync(file, 'utf8')) / 1024 };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const show = (label, value, remark = '') => console.log(`${label.padEnd(46)}${value.padStart(10)}  ${remark}`);
