// Runs the C baseline and the product in turn on one core, and prints ratios. docs/performance.md explains the rows.
import { machine } from './measure.js';

const PARTS = ['city', 'district', 'workbench', 'imports'];
const asked = process.argv.slice(2);
if (asked.some((name) => !PARTS.includes(name))) {
  console.error(`Usage: npm run bench [-- ${PARTS.join(' | ')}]`);
  process.exit(2);
}

console.log(machine);
for (const name of asked.length ? asked : PARTS) await import(`./${name}.js`);
