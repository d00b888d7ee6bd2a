import { existsSync } from 'node:fs';
import { writeAtomically } from '../../base/files.js';
import { type ImportOptions, importTable, readTable, wordAssumption } from '../../import/import.js';
import { columnLetter } from '../../import/sheet.js';
import { refuseToOverwrite } from '../outputs.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

function unusedName(file: string): string {
  let name = `${file}.bak`;
  for (let number = 2; existsSync(name); number++) name = `${file}.${number}.bak`;
  return name;
}

export async function run(terminal: Terminal, file: string, options: ImportOptions): Promise<ExitCode> {
  const { output } = options;
  refuseToOverwrite([file], [output]);
  const table = await readTable(file, options);
  for (const { index, title, field } of table.columns) {
    if (!title && !field && !table.rows.some(({ cells }) => cells[index])) continue;
    const code = field === 'ignore' ? 'column_ignored' : field ? 'column' : 'column_unknown';
    terminal.tell(`import.${code}`, { letter: columnLetter(index), title, field });
  }
  const { text, before, changes, assumptions, warnings } = importTable(table, file, options, terminal.language);
  for (const assumption of assumptions)
    terminal.tell('import.assumed', { text: wordAssumption(assumption, terminal.language) });
  for (const { code, params } of changes) terminal.tell(code, params);
  terminal.report(warnings);
  if (before?.equals(Buffer.from(text))) {
    terminal.tell('import.unchanged', { file: output });
    return EXIT.done;
  }
  const backup = before && unusedName(output);
  writeAtomically({ ...(backup ? { [backup]: before } : {}), [output]: text });
  terminal.tell('import.done', { file: output, backup });
  return EXIT.done;
}
