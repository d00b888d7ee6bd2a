/** The commands and their flags. Each command's code loads only when it runs, so light commands start quickly. */

import { Command, type CommanderError, Option } from 'commander';
import { programVersion } from '../disk/assets.js';
import { expandWildcards } from '../disk/wildcards.js';
import { parseDate } from '../base/dates.js';
import { refuse } from '../base/problem.js';
import type { ExitCode, Terminal } from './terminal.js';
import { parseNumber } from '../base/numbers.js';
import type { Point } from '../geometry/polygon.js';
import { FORMATS } from '../render/render.js';
import { DETAILS } from '../report/detail.js';
import { MOST_MARGIN_DB, USUAL_REQUEST, VARIABLES } from '../base/plan-request.js';

const dateArgument = (text: string): string => parseDate(text) ?? refuse('yaml.bad_date', { value: text });

function numberArgument(name: string, least: number, most: number): (text: string) => number {
  return (text) => {
    const value = parseNumber(text) ?? NaN;
    return value >= least && value <= most ? value : refuse('usage.invalidArgument', { name });
  };
}

function shardArgument(text: string): [number, number] {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  return index >= 1 && index <= count ? [index, count] : refuse('usage.invalidArgument', { name: '--shard' });
}

/** PowerShell passes an unquoted pdf,docx with a space for the comma. */
function listArgument<Name extends string>(flag: string, names: readonly Name[]): (text: string) => Name[] {
  const known = (written: string): Name =>
    names.find((name) => name === written) ?? refuse('usage.invalidArgument', { name: flag });
  return (text) => [
    ...new Set(
      text
        .trim()
        .toLowerCase()
        .split(/[,\s]+/)
        .map(known),
    ),
  ];
}

const formatsArgument = listArgument('--format', FORMATS);

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** An argument that takes several values is always a list of paths. */
const withFilesFound = (argument: unknown): unknown =>
  Array.isArray(argument) ? argument.flatMap(expandWildcards) : argument;

const USAGE_FAULTS = [
  'unknownCommand',
  'unknownOption',
  'missingArgument',
  'optionMissingArgument',
  'missingMandatoryOptionValue',
  'excessArguments',
];

/** Commander words its errors in English; the name that it quotes is all that is needed of them. */
function usageFault(fault: CommanderError): never {
  if (fault.code.startsWith('commander.help') || fault.code === 'commander.version') throw fault;
  const kind = fault.code.replace('commander.', '');
  const params = { name: /'([^']*)'/.exec(fault.message)?.[1], meant: /Did you mean (.*)\?/.exec(fault.message)?.[1] };
  return refuse(`usage.${USAGE_FAULTS.includes(kind) ? kind : 'invalidArgument'}`, params);
}

const pairArgument =
  (name: string, fault = 'map.bad_pair') =>
  (text: string): [number, number] => {
    const values = text.split(text.includes(';') ? ';' : ',').map(parseNumber);
    return values.length === 2 && !values.includes(undefined) ? (values as [number, number]) : refuse(fault, { name });
  };

function placeArgument(text: string): { lat: number; lon: number } {
  const [lat, lon] = pairArgument('--at')(text);
  return Math.abs(lat) <= 89 && Math.abs(lon) <= 180 ? { lat, lon } : refuse('map.bad_pair', { name: '--at' });
}

export function buildProgram(terminal: Terminal, finish: (code: ExitCode) => void): Command {
  const help = (name: string): string => terminal.say(`usage.${name}`);
  const program = new Command('prto')
    .description(help('prto'))
    .version(programVersion(), '-V, --version', help('version'))
    .helpOption('-h, --help', help('help'))
    .helpCommand(false)
    .addOption(new Option('--lang <language>', help('lang')).choices(['ru', 'en']))
    .configureHelp({
      showGlobalOptions: true,
      optionDescription: (option) => option.description,
      styleTitle: (title) => help(title.replace(/\W/g, '')),
    })
    .configureOutput({
      writeOut: (text) => terminal.data(text),
      writeErr: (text) => terminal.streams.stderr.write(text),
      outputError: () => {},
    })
    .exitOverride(usageFault);

  /** Declares a command whose module exports run(terminal, ...arguments, options). */
  const command = (
    usage: string,
    load: () => Promise<{ run: (terminal: Terminal, ...args: never[]) => ExitCode | Promise<ExitCode> }>,
  ): Command =>
    program
      .command(usage)
      .description(help(usage.split(' ')[0]))
      .action(async (...args: unknown[]) =>
        finish(await (await load()).run(terminal, ...(args.slice(0, -1).map(withFilesFound) as never[]))),
      );

  const detailOption = (): Option => new Option('--detail <level>', help('detail')).choices(DETAILS).default('brief');
  const documentOptions = (making: Command): Command =>
    making
      .option('--format <list>', help('format'), formatsArgument, ['pdf'])
      .option('--templates <dir>', help('templates_dir'))
      .option('--date <date>', help('date_option'), dateArgument)
      .addOption(detailOption())
      .option('--strict', help('strict'));

  command('open [path]', () => import('./commands/open.js'))
    .option('--port <n>', help('port'), (text) => Math.floor(numberArgument('--port', 0, 65_535)(text)), 0)
    .option('--no-browser', help('no_browser'));
  command('init [dir]', () => import('./commands/init.js')).option('--force', help('force_overwrite'));
  command('check <site...>', () => import('./commands/check.js'));
  documentOptions(command('report <site>', () => import('./commands/report.js')))
    .option('-o, --output <dir>', help('output_dir'), '.')
    .option('--watch', help('watch'));
  command('calc <site>', () => import('./commands/calc.js'))
    .option('--json', help('json_result'))
    .option('--grid <file.csv>', help('grid'))
    .option('--geojson <file>', help('geojson'))
    .option('--dxf <file>', help('dxf'))
    .addOption(detailOption())
    .option('--strict', help('strict'));
  command('probe <site>', () => import('./commands/probe.js'))
    .option('--points <file.csv>', help('points'))
    .option('--at <x,y,z>', help('at'), repeated);
  command('measure <site>', () => import('./commands/measure.js'))
    .requiredOption('-o, --output <file.xlsx>', help('measure_output'))
    .option('--date <date>', help('date_option'), dateArgument)
    .option('--force', help('force_overwrite'));
  command('optimise <site>', () => import('./commands/optimise.js'))
    .option('-o, --output <new.yaml>', help('optimise_output'))
    .option('--vary <list>', help('vary'), listArgument('--vary', VARIABLES), USUAL_REQUEST.vary)
    .option('--keep <id...>', help('keep'))
    .option('--margin-db <x>', help('margin_db'), numberArgument('--margin-db', 0, MOST_MARGIN_DB), 0)
    .option('--no-measurement', help('no_measurement'))
    .option('--format <list>', help('format'), formatsArgument, ['pdf'])
    .option('--date <date>', help('date_option'), dateArgument)
    .option('--json', help('json'))
    .option('--force', help('force_overwrite'));
  command('heights <site>', () => import('./commands/heights.js'))
    .option('--at <x,y>', help('heights_at'), (text, earlier: Point[] = []) => [
      ...earlier,
      pairArgument('--at', 'cli.bad_spot')(text),
    ])
    .option('-o, --output <file>', help('heights_output'))
    .option('--force', help('force_overwrite'))
    .option('--date <date>', help('date_option'), dateArgument);
  command('pattern <file...>', () => import('./commands/pattern.js'))
    .option('--json', help('json'))
    .option('--name <name>', help('pattern_name'))
    .option('--mirror', help('mirror'))
    .option('--plot <file.pdf>', help('plot'));
  command('library <path...>', () => import('./commands/library.js'))
    .requiredOption('-o, --output <dir>', help('library_dir'))
    .option('--model <name>', help('model'))
    .option('--length <metres>', help('length'), numberArgument('--length', 0.01, 100))
    .option('--force', help('force_overwrite'));
  command('import [file]', () => import('./commands/import.js'))
    .requiredOption('-o, --output <site>', help('import_output'))
    .option('--column <title=field>', help('column'), repeated)
    .option('--header <rows>', help('header'))
    .option('--rows <rows>', help('rows'))
    .addOption(new Option('--stage <stage>', help('stage')).choices(['before', 'after']))
    .option('--sheet <name>', help('sheet'))
    .option('--all-sheets', help('all_sheets'))
    .option('--profile <file>', help('profile'))
    .option('--operator <name>', help('operator'))
    .option('--update', help('update'))
    .option('--id <id>', help('site_id'))
    .option('--library <dir>', help('import_library'))
    .option('--at <lat,lon>', help('import_at'), placeArgument)
    .option('--radius <m>', help('radius'), numberArgument('--radius', 1, 10_000))
    .option('--overpass [url]', help('overpass'))
    .option('--layer <name>', help('layer'), repeated)
    .option('--origin <x,y>', help('origin'), pairArgument('--origin'))
    .addOption(new Option('--units <unit>', help('units')).choices(['m', 'cm', 'mm', 'ft']))
    .option('--x-north', help('x_north'))
    .option('--north <deg>', help('north'), numberArgument('--north', -180, 360))
    .option('--crs <system>', help('crs'))
    .addOption(new Option('--detail <level>', help('import_detail')).choices(DETAILS).default('brief'))
    .option('--dry-run', help('dry_run'))
    .option('--sensitivity <value>', help('sensitivity'))
    .option('--prune', help('prune'))
    .option('--force', help('force_replace'));
  documentOptions(command('batch <path...>', () => import('./commands/batch.js')))
    .requiredOption('--archive <dir>', help('archive'))
    .option('--force', help('force_rebuild'))
    .option('--dry-run', help('dry_run'))
    .option('--jobs <n>', help('jobs'), (text) => Math.floor(numberArgument('--jobs', 1, 256)(text)))
    .option('--add-nearby', help('add_nearby'))
    .option('--shard <i/n>', help('shard'), shardArgument)
    .option('--json', help('json'));
  command('history <archive> [site-id]', () => import('./commands/history.js')).option('--json', help('json'));
  command('diff <archive> <site-id> [from] [to]', () => import('./commands/diff.js'));
  command('verify <archive>', () => import('./commands/verify.js')).option('--recompute', help('recompute'));
  command('templates <dir>', () => import('./commands/templates.js')).option('--force', help('force_overwrite'));
  return program;
}
