// Refuses an import that runs against the one-way architecture of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** For each folder of src/, the folders that it may import besides base/. */
const USES = {
  base: [],
  geometry: [],
  yaml: [],
  antenna: [],
  field: ['antenna', 'geometry'],
  norms: ['yaml'],
  site: ['antenna', 'geometry', 'norms', 'yaml'],
  assess: ['antenna', 'field', 'geometry', 'site'],
  document: ['geometry'],
  figures: ['antenna', 'assess', 'document', 'field', 'geometry', 'site'],
  report: ['antenna', 'assess', 'document', 'field', 'figures', 'geometry', 'norms', 'site', 'yaml'],
  render: ['document', 'geometry'],
  export: ['assess', 'geometry', 'site'],
  import: ['antenna', 'geometry', 'site', 'yaml'],
  library: ['antenna', 'site', 'yaml'],
  archive: ['assess', 'render', 'site', 'yaml'],
  cli: ['antenna', 'archive', 'assess', 'export', 'import', 'library', 'norms', 'render', 'report', 'site'],
  'index.ts': ['assess', 'render', 'site'],
};

/** The one file that joins the report to the renderers, and the one in field/ that reads a file: its own kernel. */
const ALSO = { 'render/render.ts': ['assess', 'report'], 'field/kernel-memory.ts': ['node:fs'] };

const PURE = ['antenna', 'assess', 'field', 'figures', 'geometry'];

export function violations(file, source) {
  const [folder] = file.split('/');
  if (!USES[folder]) return [`src/${file}: ${folder} has no place in the architecture`];
  const allowed = [folder, 'base', ...USES[folder], ...(ALSO[file] ?? [])];
  return [...source.matchAll(/(?:from|import)\s*\(?'([^']+)'/g)].flatMap(([, name]) => {
    const target = name.startsWith('.') ? posix.join(posix.dirname(file), name).split('/')[0] : name;
    const ruled = name.startsWith('.') || (name.startsWith('node:') && PURE.includes(folder));
    return ruled && !allowed.includes(target) ? [`src/${file}: ${folder} may not import ${target}`] : [];
  });
}

export const allViolations = (src) =>
  readdirSync(src, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => violations(name.replaceAll('\\', '/'), readFileSync(`${src}/${name}`, 'utf8')));
