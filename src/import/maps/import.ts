/** A map, a survey plan or an elevation model → the site file, and a CSV of spot heights beside it. */

import { existsSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { LIMITS } from '../../base/limits.js';
import type { Language } from '../../base/messages.js';
import { FIELD_SQUARED_PER_PFD, fromDb, maxOf, round, sumOf } from '../../base/numbers.js';
import { refuse, unlessBad } from '../../base/problem.js';
import { readBytes } from '../../disk/files.js';
import type { Edit } from '../../edit/edits.js';
import { edited } from '../../edit/text.js';
import type { Inputs } from '../../base/inputs.js';
import { type LatLon, toSitePlan } from '../../geometry/geodesy.js';
import { type Point, type Point3 } from '../../geometry/polygon.js';
import { resolveSite } from '../../site/load.js';
import type { SiteFile } from '../../site/schema.js';
import { reachAroundM } from '../../site/survey.js';
import { Ledger } from '../ledger.js';
import type { Imported } from '../import.js';
import {
  bytesAt,
  checkResult,
  type Destination,
  inputsAt,
  readExisting,
  renewUnconfirmed,
  startOfSite,
  unconfirmedOf,
} from '../site-text.js';
import { buildingEntries } from './entries.js';
import { mergeBuildings } from './merge.js';
import { streetEntries } from './streets.js';
import type { Surroundings } from './surroundings.js';
import { recordSurvey, surveyOf } from './survey.js';

export interface MapOptions extends Destination {
  id?: string;
  at?: LatLon;
  radius?: number;
  prune?: boolean;
}

/** Where to look, for a reader. */
export interface Area {
  location: LatLon | undefined;
  radiusM: number;
}

/** Where there are no antennas yet to tell. */
const USUAL_RADIUS_M = 300;
const LEAST_RADIUS_M = 100;

/** Past this, all beams at once with an image in a roof stay under the limit. */
function reachOf(inputs: Inputs): number | undefined {
  const site = unlessBad(() => resolveSite(inputs));
  if (!site) return undefined;
  const ratioAt1m = sumOf(
    site.antennas.flatMap(({ transmitters }) => transmitters),
    ({ powerW, count, gainDbi, lossDb, limits }) =>
      (30 * powerW * count * fromDb(gainDbi - lossDb)) / FIELD_SQUARED_PER_PFD / limits.publicUwCm2,
  );
  const reachM = site.calculation.fieldFactor * Math.sqrt(2 * ratioAt1m);
  return (
    10 *
    Math.ceil((Math.max(LEAST_RADIUS_M, reachM) + maxOf(site.antennas, ({ position }) => Math.hypot(...position))) / 10)
  );
}

const csvOf = (points: Point3[]): string =>
  [
    'x_m,y_m,elevation_m',
    ...new Map(
      points.map((point) => [
        `${round(point[0], 2)} ${round(point[1], 2)}`,
        point.map((value) => round(value, 2)).join(),
      ]),
    ).values(),
    '',
  ].join('\n');

function recordSource(
  { imports = [] }: SiteFile,
  entry: { file: string; credit?: string; buildings: string[] },
): Edit[] {
  const index = imports.findIndex(({ file }) => file === entry.file);
  if (index < 0) return [{ path: [], key: 'imports', append: entry }];
  const isSame = String(imports[index].buildings) === String(entry.buildings);
  return isSame ? [] : [{ path: ['imports', index], key: 'buildings', value: entry.buildings }];
}

export async function importSurroundings(
  source: string,
  read: (area: Area, ledger: Ledger) => Surroundings | Promise<Surroundings>,
  options: MapOptions,
  language: Language,
): Promise<Imported & { others: Record<string, string> }> {
  const { output, at, prune } = options;
  const before = bytesAt(options);
  const start = before ?? Buffer.from(startOfSite(output, options.id));
  const [site, edits, ledger] = [readExisting(start, output), [] as Edit[], new Ledger()];
  const {
    antennas = [],
    site: { location, surveyed_radius_m: surveyedM, surveyed },
  } = site;
  if (at && location && Math.hypot(...toSitePlan(location, at)) > 1) refuse('map.other_location', {}, { file: output });
  if (at && !location) edits.push({ path: ['site'], key: 'location', value: at });
  // After a cut in power, the same map must not seem to have lost its farther buildings.
  const isAgain = site.imports?.some(({ file }) => file === source);
  const earlierM = isAgain ? Math.round(maxOf(surveyed ?? [], (corner) => Math.hypot(...corner))) : 0;
  const radiusM = options.radius ?? Math.max(earlierM, reachOf(inputsAt(options, start)) ?? USUAL_RADIUS_M);
  const found = await read({ location: location ?? at, radiusM }, ledger);
  ledger.stopOnErrors();

  const changes: Imported['changes'] = [];
  let changed = false;
  if (found.buildings.length > 0 || found.spotHeights.length === 0) {
    const entries = buildingEntries(found.buildings, radiusM, antennas, ledger);
    const corners = sumOf(entries, ({ outline, courtyards = [] }) => outline.length + courtyards.flat().length);
    // A corner is three of a YAML file's values, and a building about twenty more.
    const spareValues = 0.9 * LIMITS.yamlValues - 3 * corners - 20 * entries.length;
    if (entries.length > LIMITS.buildings || corners > LIMITS.vertices || spareValues < 0)
      refuse('map.too_many', { count: entries.length, radius: radiusM }, { file: source });
    const masts: Point[] = antennas.length ? antennas.map(({ position }) => position) : [[0, 0]];
    const survey = surveyOf(found.covered, radiusM, masts);
    if (!survey && entries.length === 0) refuse('map.elsewhere', { radius: radiusM }, { file: source });
    const {
      records,
      edits: merged,
      hasHigherTwin,
      ...counts
    } = mergeBuildings(site, entries, { source, prune }, ledger);
    // Streets that are there already may be the user's own.
    const streets = site.streets ? [] : streetEntries(found.streets ?? [], radiusM, spareValues / 4);
    if (!survey && (surveyedM ?? surveyed) === undefined) ledger.doubt('map.not_covered');
    const onSurvey = survey ? recordSurvey(site, survey, masts, counts) : [];
    if (onSurvey.length > 1) changes.push({ code: 'map.surveyed', params: { from: surveyedM } });
    edits.push(...onSurvey, ...merged, ...streets.map((append) => ({ path: [], key: 'streets', append })));
    edits.push(...recordSource(site, { file: source, credit: found.credit, buildings: records }));
    const assumed = entries.filter(({ height_assumed }) => height_assumed).length;
    changes.push({
      code: 'map.buildings',
      params: { ...counts, assumed, radius: radiusM, covered: survey ? Math.floor(reachAroundM(survey, masts)) : 0 },
    });
    changed = hasHigherTwin || counts.added + counts.updated + counts.removed > 0;
  }

  const others: Record<string, string> = {};
  const near = found.spotHeights.filter(([x, y]) => Math.hypot(x, y) <= 3 * radiusM + 1000);
  if (near.length > 0) {
    const name = `${parse(output).name}-terrain.csv`;
    const [path, csv] = [join(dirname(output), name), csvOf(near)];
    if (!existsSync(path) || readBytes(path, LIMITS.tableBytes).toString() !== csv) others[path] = csv;
    if (site.terrain?.points || site.buildings?.some(({ ground_m }) => ground_m !== undefined))
      ledger.doubt('map.two_datums');
    if (site.terrain?.file !== name) edits.push({ path: ['terrain'], key: 'file', value: name });
    changes.push({ code: 'map.terrain', params: { count: near.length, file: path } });
    changed ||= path in others;
  }
  const isNew = changed || (!site.imports?.some(({ file }) => file === source) && near.length === 0);
  edits.push(...renewUnconfirmed(site, source, unconfirmedOf(ledger, source, language), isNew));
  const text = edited(start, edits, output);
  const beside = Object.fromEntries(Object.entries(others).map(([path, csv]) => [parse(path).base, csv]));
  const warnings = antennas.length > 0 ? checkResult(text, options, (problem) => problem, beside) : [];
  return { text, before, changes, assumptions: ledger.assumptions, entries: () => ledger.entries, warnings, others };
}
