// A laboratory that goes exactly where the programme sends it must be heard at that very place.
import { expect, it } from 'vitest';
import { exposureOf } from '../../src/exposure/exposure.js';
import { nameOf } from '../../src/exposure/places.js';
import { isNear } from '../../src/exposure/readings.js';
import { judgeSite } from '../../src/pipeline.js';
import { programmeOf } from '../../src/verdict/programme.js';
import { antenna, host, load, rectangle, SECTOR, site } from '../helpers.js';
import { readingAt, resultOf, withProtocols } from './judging.js';
import { randomStation } from './random-stations.js';

const RIDGE = [
  [-10, 0],
  [10, 0],
];
const pitched = (more) =>
  site({
    buildings: [host({ height_m: 20, eaves_m: 16.46, roof_kind: 'pitched', roof_access: 'restricted', ...more })],
    antennas: [
      antenna({ position: [0, 1], height_m: 23, azimuth_deg: 0 }, { power_w: 80, gain_dbi: 16, pattern: SECTOR }),
    ],
  });
const mansard = pitched({ attic: 'inhabited', ridge: RIDGE });

/** These have points by a fence and on a slope. PRTO_SEEDS=200 tries many more. */
const SEEDS = process.env.PRTO_SEEDS
  ? Array.from({ length: Number(process.env.PRTO_SEEDS) }, (_, i) => i + 1)
  : [31, 79, 135, 274];

it.each([
  ['a mansard', mansard],
  ['a mansard with no ridge', pitched({ attic: 'inhabited' })],
  ['an empty attic', pitched({ ridge: RIDGE })],
  ['an attic with no ridge', pitched()],
  ...SEEDS.map((seed) => [`station ${seed}`, randomStation(seed)]),
])('takes a reading at each point of the programme for %s as one of that point', (_, content) => {
  // With no `ridge`, any spot under a mansard's top may be in its rooms, and so cannot clear its roof.
  const mayBeInRooms = ({ place: { kind, building }, method }) =>
    kind === 'roof' && building.attic === 'inhabited' && !building.ridge && method.at[2] < building.ridgeZM;
  const points = programmeOf(judgeSite(load(content))).filter((point) => !mayBeInRooms(point));
  const readings = points.map(({ position, heightM, roof }, i) => ({
    id: `M${i}`,
    position,
    height_m: heightM + (roof?.heightM ?? 0),
    pfd_uw_cm2: 1,
  }));
  const { places } = exposureOf(load(withProtocols(content, { readings })));
  const isHeard = ({ place, method }, i) =>
    places
      .find((own) => nameOf(own.place) === nameOf(place))
      .readings()
      .some(({ reading, level }) => reading.id === `M${i}` && isNear(level.at, method.at));
  expect(points.length).toBeGreaterThan(0);
  expect(points.flatMap((point, i) => (isHeard(point, i) ? [] : `${nameOf(point.place)} ${point.method.at}`))).toEqual(
    [],
  );
});

it("counts a reading at a mansard's very ridge for its rooms, and one above it for the roof", () => {
  const failedAt = (zM) => resultOf(withProtocols(mansard, readingAt([8, 0, zM], 4000))).failures;
  const placeAt = (zM) => failedAt(zM).find(({ code }) => code === 'measured').values.place;
  expect([19.8, 20, 20.5].map(placeAt)).toEqual(['indoors', 'indoors', 'roof']);
});

it('keeps a point to measure again in a fenced area on its roof', () => {
  const fenced = site({
    buildings: [host({ closed_areas: [rectangle(5, -11, 6, 22)] })],
    antennas: [antenna({}, { power_w: 0.1 })],
  });
  const lapsed = readingAt([9.95, 0, 22], 11, { configuration: 'K0' });
  const [{ place, position }] = programmeOf(judgeSite(load(withProtocols(fenced, lapsed))));
  expect([place.kind, position]).toEqual(['closed', [9.95, 0]]);
});
