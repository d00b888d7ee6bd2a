import { basename } from 'node:path';
import { horizontalBeam, verticalBeam } from '../../antenna/beam.js';
import { type FilePattern, inspectPattern } from '../../antenna/inspect.js';
import { choosePattern, fewNames, namesOf, readPatternFile } from '../../antenna/read.js';
import { mirrored } from '../../antenna/samples.js';
import { readBytes, toJson, writeAtomically } from '../../base/files.js';
import { LIMITS } from '../../base/limits.js';
import { round } from '../../base/numbers.js';
import { InputError, type Problem, problemsOf, warning, wordProblem } from '../../base/problem.js';
import { refuseToOverwrite } from '../outputs.js';
import { EXIT, type ExitCode, type Terminal } from '../terminal.js';

export interface PatternOptions {
  json?: boolean;
  name?: string;
  mirror?: boolean;
  plot?: string;
}

interface Read extends FilePattern {
  format: string;
  names: string[];
}

function read(file: string, { name, mirror }: PatternOptions): Read {
  const contents = readPatternFile(readBytes(file, LIMITS.patternBytes), file);
  const names = namesOf(contents.patterns);
  const listed = name === undefined ? contents.patterns[0] : choosePattern(contents, file, name);
  const { gainProblem, warnings, horizontal, ...pattern } = inspectPattern(listed.read(), file);
  // A table with no gain is usable, once the site file gives one. A gain that is wrong is a fault of the file.
  if (gainProblem?.severity === 'error' && gainProblem.code !== 'pattern.no_gain') throw new InputError([gainProblem]);
  if (gainProblem) warnings.push({ ...gainProblem, severity: 'warning' });
  if (name === undefined && names.length > 1)
    warnings.push(warning('pattern.first_shown', { count: names.length, names: fewNames(names) }, { file }));
  return {
    ...pattern,
    name: listed.name,
    horizontal: mirror ? mirrored(horizontal) : horizontal,
    warnings,
    format: contents.format,
    names,
  };
}

function figuresOf(pattern: Read): Record<string, string | number | null> {
  const [across, down] = [horizontalBeam(pattern.horizontal), verticalBeam(pattern.vertical)];
  return {
    format: pattern.format,
    name: pattern.name ?? null,
    frequency_mhz: pattern.frequencyMhz ?? null,
    gain_dbi: pattern.gainDbi === undefined ? null : round(pattern.gainDbi, 3),
    downtilt_deg: round(down.peakDeg, 1),
    horizontal_beamwidth_deg: round(across.widthDeg, 1),
    vertical_beamwidth_deg: round(down.widthDeg, 1),
    horizontal_peak_deg: round(across.peakDeg, 1),
  };
}

export async function run(terminal: Terminal, files: string[], options: PatternOptions): Promise<ExitCode> {
  const worded = (problem: Problem): string =>
    (problem.line ? `${terminal.say('cli.line', { line: problem.line })}: ` : '') +
    wordProblem(problem, terminal.language);
  const plots: { title: string; pattern: FilePattern }[] = [];
  const entries = files.map((file) => {
    try {
      const pattern = read(file, options);
      const figures = figuresOf(pattern);
      plots.push({ title: basename(file), pattern });
      if (!options.json) {
        const shown = Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, value ?? '?']));
        terminal.print('cli.pattern', { file, ...shown, mirror: options.mirror });
        terminal.report(pattern.warnings);
      }
      return { file, ...figures, patterns: pattern.names, warnings: pattern.warnings.map(worded) };
    } catch (thrown) {
      if (!options.json) terminal.report(problemsOf(thrown));
      return { file, error: problemsOf(thrown).map(worded).join('\n') };
    }
  });
  if (options.json) terminal.data(toJson(entries));
  if (options.plot && plots.length > 0) {
    refuseToOverwrite(files, [options.plot]);
    const [{ composePatternSheet }, { renderPdf }] = await Promise.all([
      import('../../report/pattern-sheet.js'),
      import('../../render/pdf/pdf.js'),
    ]);
    writeAtomically({ [options.plot]: await renderPdf(composePatternSheet(plots, terminal.language)) });
    terminal.tell('cli.written', { files: options.plot });
  }
  return plots.length === files.length ? EXIT.done : EXIT.badInput;
}
