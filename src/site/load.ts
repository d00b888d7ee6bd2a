import posix from 'path-browserify';
import { wavelengthM } from '../antenna/cuts.js';
import { type Inputs, relativeTo } from '../base/inputs.js';
import { LIMITS } from '../base/limits.js';
import { maxOf, roundUp, sumOf } from '../base/numbers.js';
import { foldLookalikes, suggest } from '../base/suggest.js';
import { boundsOf, cornersOf, distance, type Point, signedArea } from '../geometry/polygon.js';
import { BUILT_IN_NORMS, builtInNormsReference, readNorms } from '../norms/load.js';
import type { Norms } from '../norms/norms.js';
import { readYaml, stopOnErrors } from '../yaml/read.js';
import { Ledger, YamlCursor } from '../yaml/cursor.js';
import { validate } from '../yaml/validate.js';
import { resolveEach } from './agree.js';
import { resolveAntenna } from './antennas.js';
import { resolveStations } from './nearby.js';
import { withStations } from './nearby-layout.js';
import { PatternResolver } from './patterns.js';
import { resolveBuilding, resolvePoint } from './places.js';
import { idInRecord, type SiteFile, siteSchema } from './schema.js';
import type { Antenna, Building, Calculation, Site, SiteSource } from './site.js';
import { resolveMap } from './map.js';
import { resolveMeasurements } from './measurements.js';
import { Library } from './library.js';
import { templateReferences } from './template-files.js';
import { resolveReport } from './report-settings.js';
import { isOverOrOnWall } from '../geometry/footprint.js';
import { tellsHeightOf } from './heights.js';
import { isFreeStanding } from './kinds.js';
import { resolveSurveyed } from './survey.js';
import { resolveTerrain } from './terrain.js';
import { withGrounds } from './grounds.js';

let lastNorms: { bytes: Uint8Array; norms: Norms } | undefined;

function loadNorms(file: SiteFile, root: YamlCursor, inputs: Inputs): Norms | undefined {
  const cursor = root.at('calculation', 'norms');
  if (!cursor.sound()) return undefined;
  const name = file.calculation?.norms ?? BUILT_IN_NORMS[0];
  const builtIn = BUILT_IN_NORMS.includes(name);
  if (!builtIn && !/[./\\]/.test(name)) {
    return cursor.error('yaml.not_allowed', {
      value: name,
      allowed: `${BUILT_IN_NORMS.join(', ')}, *.yaml`,
      meant: suggest(name, BUILT_IN_NORMS),
    });
  }
  const reference = builtIn ? builtInNormsReference(name) : relativeTo('.', name);
  return cursor.follow(() => {
    const bytes = inputs.read('norms', reference, LIMITS.yamlBytes);
    // Nearly all sites share one file, which takes longer to read than a small site does.
    const isSame = lastNorms?.bytes.length === bytes.length && lastNorms.bytes.every((byte, i) => byte === bytes[i]);
    if (!lastNorms || !isSame) lastNorms = { bytes, norms: readNorms(bytes, inputs.path(reference)) };
    return lastNorms.norms;
  });
}

function checkIds(file: SiteFile, root: YamlCursor): void {
  for (const group of ['buildings', 'antennas', 'points'] as const) {
    const lines = new Map<string, number | undefined>();
    resolveEach<{ id: string }, never>(file[group], root.at(group), ({ id }, cursor) => {
      if (!cursor.sound('id')) return undefined;
      const folded = foldLookalikes(id);
      if (lines.has(folded)) return cursor.at('id').error('site.duplicate_id', { id, line: lines.get(folded) });
      return void lines.set(folded, cursor.at('id').location.line);
    });
  }
}

/** Something kilometres away is a slip of coordinates, and would leave a real neighbour unchecked. */
function checkDistances(site: Pick<Site, 'antennas' | 'buildings' | 'points'>, root: YamlCursor): void {
  const check = (points: Point[], cursor: YamlCursor): void => {
    const farthestM = maxOf(points, (point) => distance(point, site.antennas[0].position));
    if (farthestM > LIMITS.siteRadiusM) cursor.error('site.too_far', { limit: LIMITS.siteRadiusM / 1000 });
  };
  site.buildings.forEach((building, i) => check(building.outline, root.at('buildings', i, 'outline')));
  site.antennas.forEach((antenna, i) => check([antenna.position], root.at('antennas', i, 'position')));
  site.points.forEach((point, i) => check([point.position], root.at('points', i, 'position')));
  const vertices = sumOf(site.buildings, ({ outline, courtyards }) => outline.length + courtyards.flat().length);
  if (vertices > LIMITS.vertices) root.at('buildings').error('site.too_many_vertices', { limit: LIMITS.vertices });
}

const carriesAntennas = (building: Building, antennas: Antenna[]): boolean =>
  antennas.some(
    (antenna) => !isFreeStanding(antenna) && antenna.zM >= building.zM && isOverOrOnWall(building, antenna.position),
  );

const FINEST_DEFAULT_STEP_M = 0.025;

function resolveCalculation(file: SiteFile, root: YamlCursor, antennas: Antenna[], buildings: Building[]): Calculation {
  const {
    field_factor = 1.15,
    reflection = 'host',
    shadow = 'diffraction',
    decide_by = 'method',
  } = file.calculation ?? {};
  const transmitters = antennas.flatMap((antenna) => antenna.transmitters);
  const withoutDishes = transmitters.filter(({ pattern }) => pattern.kind !== 'dish');
  const highestMhz = maxOf(withoutDishes, (transmitter) => transmitter.frequencyMhz);
  const quarterWaveM = withoutDishes.length ? wavelengthM(highestMhz) / 4 : 0.1;
  const gridStepM = file.calculation?.grid_step_m ?? Math.max(FINEST_DEFAULT_STEP_M, quarterWaveM);
  const hosts = buildings.filter((building) => building.roofAccess !== 'none' && carriesAntennas(building, antennas));
  const roofsM2 = sumOf(hosts, (host) => signedArea(cornersOf(boundsOf(host.outline))));
  if (roofsM2 / gridStepM ** 2 > LIMITS.gridPoints) {
    const params = { limit: LIMITS.gridPoints / 1e6, step: roundUp(Math.sqrt(roofsM2 / LIMITS.gridPoints), 2) };
    root.at('calculation', 'grid_step_m').error('site.grid_too_fine', params);
  }
  return { fieldFactor: field_factor, reflection, shadow, gridStepM, decideBy: decide_by };
}

function resolveBuildings({ file, root }: SiteSource, terrain: Site['terrain']): Building[] {
  const listed = resolveEach(file.buildings, root.at('buildings'), (entry, cursor) =>
    resolveBuilding(entry, cursor, terrain),
  );
  if (listed.length !== file.buildings?.length) return listed;
  const antennas = root.sound('antennas') ? file.antennas : [];
  return withGrounds(listed, file.buildings, root.at('buildings'), terrain).map((building, i) =>
    file.buildings![i].height_from_antennas && !antennas.some((antenna) => tellsHeightOf(antenna, building))
      ? { ...building, heightAssumed: true }
      : building,
  );
}

type Layout = Pick<Site, 'buildings' | 'antennas' | 'points'>;

function placeAmong(
  buildings: Building[],
  { file, root, inputs, beams }: SiteSource,
  { norms, terrain }: Partial<Pick<Site, 'norms' | 'terrain'>>,
): Layout {
  const patterns = new PatternResolver(inputs);
  const library = file.library && root.sound('library') ? new Library(file.library, inputs, patterns) : undefined;
  const buildingsComplete = buildings.length === (file.buildings?.length ?? 0);
  const records = root.sound('imports') ? (file.imports?.flatMap((entry) => entry.buildings ?? []) ?? []) : [];
  const mapped = new Set(records.map(idInRecord));
  const context = { norms, terrain, buildings, buildingsComplete, mapped, patterns, library, beams };
  const antennas = resolveEach(file.antennas, root.at('antennas'), (entry, cursor) =>
    cursor.concerning(String(entry.id), () => resolveAntenna(entry, cursor, context)),
  );
  const points = resolveEach(file.points, root.at('points'), (entry, cursor) => resolvePoint(entry, cursor, context));
  return { buildings, antennas, points };
}

/** What can be resolved only for a layout with no errors. */
function restOf(
  own: Layout,
  { file, root }: SiteSource,
  { terrain, nearby }: Pick<Site, 'terrain' | 'nearby'>,
): Layout & Pick<Site, 'mismatches' | 'measurements' | 'calculation' | 'warnings'> {
  stopOnErrors(root);
  checkDistances(own, root);
  const layout = { ...own, ...withStations(own, file.buildings ?? [], nearby) };
  const measurements = resolveMeasurements(file.measurements, root.at('measurements'), { ...layout, terrain });
  const calculation = resolveCalculation(file, root, layout.antennas, layout.buildings);
  return { ...layout, measurements, calculation, warnings: stopOnErrors(root) };
}

/** Reads and checks a site file and everything it names. Throws an InputError that lists every fault found. */
export const resolveSite = (inputs: Inputs): Site => readSite(inputs);

/** A neighbour is read for its antennas alone, and takes the norms of the site that names it. */
function readSite(inputs: Inputs, ofNamer?: Norms): Site {
  const bytes = inputs.read('site', inputs.siteReference, LIMITS.yamlBytes);
  const { value, cursor: root } = readYaml(bytes, inputs.siteFile, siteSchema);
  const unread = ofNamer && { report: undefined, map: undefined, measurements: undefined, nearby: undefined };
  const file = { ...value, ...unread };
  const source: SiteSource = { file, root, inputs, buildings: [], beams: new Map() };
  checkIds(file, root);
  const norms = ofNamer ?? loadNorms(file, root, inputs);
  const terrain = resolveTerrain(file.terrain, root.at('terrain'), inputs);
  source.buildings = resolveBuildings(source, terrain);
  const own = placeAmong(source.buildings, source, { norms, terrain });
  const report = resolveReport(file.report, root.at('report'), inputs);
  const map = resolveMap(file.map, root.at('map'), inputs);
  const surveyed = resolveSurveyed(file.site?.surveyed, root.at('site', 'surveyed'));
  stopOnErrors(root);
  const nearby = resolveStations(source, { ...file.site, ...own, terrain }, (other) => readSite(other, norms));
  const rest = restOf(own, source, { terrain, nearby });
  const {
    operating_hours: operatingHours,
    equipment_location: equipmentLocation,
    other_transmitters: otherTransmitters,
    surveyed_radius_m: surveyedRadiusM,
    building_height_limit_m: buildingHeightLimitM,
    owner = {},
    ...general
  } = file.site;
  const templates = templateReferences(inputs, report.language).map(
    (reference) =>
      [
        posix.basename(reference),
        { file: inputs.path(reference), bytes: inputs.read('template', reference, LIMITS.yamlBytes) },
      ] as const,
  );
  return {
    ...general,
    ...rest,
    nearby,
    templates: new Map(templates),
    owner,
    operatingHours,
    equipmentLocation,
    otherTransmitters,
    streets: file.streets ?? [],
    surveyedRadiusM,
    surveyed,
    buildingHeightLimitM,
    report,
    norms: norms!,
    terrain,
    map,
    credits: [...new Set(file.imports?.flatMap(({ credit }) => credit ?? []))],
    source,
    inputs: [...inputs.files.values()],
  };
}

/**
 * The site that an edited file describes, for judging it. Only antennas, buildings, points and measurements may differ.
 * A building that is the same stays the same object, so that what was computed for it is used again.
 */
export function reviseSite(original: Site, file: SiteFile): Site {
  const { ledger } = original.source.root;
  const source = { ...original.source, file, root: new YamlCursor(new Ledger(ledger.file, ledger.valuePlaces)) };
  validate(file, siteSchema, source.root.ledger);
  stopOnErrors(source.root);
  const before = original.source.buildings;
  const orOriginal = (building: Building, i: number): Building =>
    JSON.stringify(building) === JSON.stringify(before[i]) ? before[i] : building;
  source.buildings =
    file.buildings === original.source.file.buildings
      ? before
      : resolveBuildings(source, original.terrain).map(orOriginal);
  return { ...original, ...restOf(placeAmong(source.buildings, source, original), source, original), source };
}
