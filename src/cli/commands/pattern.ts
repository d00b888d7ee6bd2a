import { basename } from 'node:path';
import { horizontalBeam, verticalBeam } from '../../antenna/beam.js';
import { fewNames, membersOf, patternMembers } from '../../antenna/bundle.js';
import { choosePattern, findMember, type Found, namesOf } from '../../antenna/choose.js';
import { type FilePattern, inspectPattern } from '../../antenna/inspect.js';
import { mirrored } from '../../antenna/samples.js';
import { readBytes, toJson, writeAtomically } from '../../disk/files.js';
import { LIMITS } from '../../base/limits.js';
import type { MessageParams } from '../../base/messages.js';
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

/** With no name, every pattern file of a zip is shown. */
function find(file: string, name: string | undefined): Found[] {
  const all = membersOf(readBytes(file, LIMITS.patternBytes), file);
  if (name !== undefined) return [findMember(all, file, name)];
  const { members, warnings } = patternMembers(all, file);
  return members.map((member, i) => ({ member, warnings: i === 0 ? warnings : [] }));
}

function read(found: Found, mirror: boolean | undefined): Read {
  const {
    name,
    member: { file, path, open },
  } = found;
  const contents = open();
  const names = namesOf(contents.patterns);
  const listed = name === undefined ? contents.patterns[0] : choosePattern(found);
  const { gainProblem, warnings, doubt, beams, ...pattern } = inspectPattern(listed.read(), file);
  if (doubt) throw new InputError([doubt]);
  // A table with no gain is usable, once the site file gives one. A gain that is wrong is a fault of the file.
  if (gainProblem?.severity === 'error' && gainProblem.code !== 'pattern.no_gain') throw new InputError([gainProblem]);
  if (gainProblem) warnings.push({ ...gainProblem, severity: 'warning' });
  if (name === undefined && names.length > 1) {
    const choices = names.map((own) => (path === undefined ? own : `${path}#${own}`));
    warnings.push(warning('pattern.first_shown', { count: names.length, names: fewNames(choices) }, { file }));
  }
  const facing = <Cuts extends Pick<FilePattern, 'horizontal'>>(cuts: Cuts): Cuts =>
    mirror ? { ...cuts, horizontal: mirrored(cuts.horizontal) } : cuts;
  return {
    ...facing(pattern),
    name: listed.name,
    beams: beams?.map(facing),
    warnings,
    format: contents.format,
    names,
  };
}

type Figures = Record<string, string | number | null>;

const shown = (figures: Figures): MessageParams =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, value ?? '?']));

function figuresOf(pattern: FilePattern): Figures {
  const [across, down] = [horizontalBeam(pattern.horizontal), verticalBeam(pattern.vertical)];
  return {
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
  const failed = (thrown: unknown): { error: string } => {
    if (!options.json) terminal.report(problemsOf(thrown));
    return { error: problemsOf(thrown).map(worded).join('\n') };
  };
  const describe = (found: Found): object => {
    const { file } = found.member;
    if (!options.json) terminal.report(found.warnings);
    try {
      const pattern = read(found, options.mirror);
      const figures = { format: pattern.format, ...figuresOf(pattern) };
      const beams = pattern.beams?.map(figuresOf);
      plots.push({ title: found.member.path ?? basename(file), pattern });
      if (!options.json) {
        terminal.print('cli.pattern', { file, ...shown(figures), mirror: options.mirror });
        if (beams) terminal.print('pattern.beams', { count: beams.length });
        for (const beam of beams ?? []) terminal.print('pattern.beam', shown(beam));
        terminal.report(pattern.warnings);
      }
      const skipped = found.warnings.map((problem) => `${basename(problem.file!)}: ${worded(problem)}`);
      return { ...figures, beams, patterns: pattern.names, warnings: [...pattern.warnings.map(worded), ...skipped] };
    } catch (thrown) {
      return failed(thrown);
    }
  };
  const entries = files.flatMap((file): object[] => {
    try {
      return find(file, options.name).map((found) => ({ file, member: found.member.path, ...describe(found) }));
    } catch (thrown) {
      return [{ file, ...failed(thrown) }];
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
  return entries.some((entry) => 'error' in entry) ? EXIT.badInput : EXIT.done;
}
