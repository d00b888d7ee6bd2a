/** What can be set on an antenna besides power: how far, in what steps, and at what loss of coverage. */

import { horizontalBeam, verticalBeam } from '../../antenna/beam.js';
import { wholeNumbers } from '../../base/lists.js';
import { clamp, minOf, round, sumOf, toDb } from '../../base/numbers.js';
import type { Variable } from '../../base/plan-request.js';
import { refuse } from '../../base/problem.js';
import type { Edit } from '../../edit/edits.js';
import { isOmni } from '../../site/antennas.js';
import { KINDS } from '../../site/kinds.js';
import type { AntennaEntry, SiteFile } from '../../site/schema.js';
import type { Antenna, Site, Transmitter } from '../../site/site.js';
import { compassDeg, spanDeg } from '../../site/sweep.js';
import type { Setting } from '../../verdict/optimisation.js';
import { TURNS } from '../changes.js';
import { turnEdits } from '../steps.js';

/** The change of each setting, from what the site file has. */
export type Pose = Partial<Record<Setting, number>>;

interface SettingKind {
  variable: Variable;
  /** The equipment is set to multiples of this. */
  step: number;
  values(antenna: Antenna): number[];
  /** Whether the antenna has such a setting. */
  applies(antenna: Antenna, entry: AntennaEntry): boolean;
  /** The least and the most change, where the site file gives no limits. */
  usual(antenna: Antenna): [number, number];
  edits(change: number, antenna: Antenna, entry: AntennaEntry, index: number): Edit[];
}

const mayBeTurned = ({ kind }: Antenna): boolean => KINDS[kind].mayBeTurned;

/** How far under the horizon its highest beam points. */
const leastTiltDeg = ({ mechanicalDowntiltDeg, transmitters }: Antenna): number =>
  mechanicalDowntiltDeg + minOf(transmitters, ({ downtiltDeg }) => downtiltDeg[0]);

/** A beam over the horizon serves nobody. */
const usualTilts = (antenna: Antenna): [number, number] => [
  -clamp(leastTiltDeg(antenna), 0, TURNS.tilt.most),
  TURNS.tilt.most,
];

export const SETTINGS: Record<Setting, SettingKind> = {
  mechanical_downtilt_deg: {
    variable: 'tilt',
    step: 0.5,
    values: ({ mechanicalDowntiltDeg }) => [mechanicalDowntiltDeg],
    applies: (antenna, entry) => mayBeTurned(antenna) && entry.azimuth_deg !== undefined,
    usual: usualTilts,
    edits(change, antenna, entry, index) {
      const edits = turnEdits('tilt', change, entry, index);
      if (antenna.mechanicalDowntiltDeg + change >= 0 || entry.adjustable?.mechanical_downtilt_deg) return edits;
      // A negative tilt is doubted as a slip of the sign, unless the limits say that it is meant.
      const value = usualTilts(antenna).map((deg) => round(antenna.mechanicalDowntiltDeg + deg, 6));
      return [...edits, { path: ['antennas', index, 'adjustable'], key: 'mechanical_downtilt_deg', value }];
    },
  },
  electrical_downtilt_deg: {
    variable: 'tilt',
    step: 1,
    values: ({ transmitters }) => transmitters.map(({ downtiltDeg }) => downtiltDeg[0]),
    applies: (antenna) =>
      mayBeTurned(antenna) && antenna.transmitters.every(({ downtiltDeg: [from, to] }) => from === to),
    // Only the site file can say that an antenna has phase shifters.
    usual: () => [0, 0],
    edits: (change, { transmitters }, _, index) =>
      transmitters.map(({ downtiltDeg }, t) => ({
        path: ['antennas', index, 'transmitters', t],
        key: 'electrical_downtilt_deg',
        value: round(downtiltDeg[0] + change, 6),
      })),
  },
  azimuth_deg: {
    variable: 'azimuth',
    step: 1,
    values: ({ azimuthDeg }) => [azimuthDeg],
    applies: (antenna) => mayBeTurned(antenna) && !antenna.transmitters.every(isOmni),
    usual: () => [-TURNS.azimuth.most, TURNS.azimuth.most],
    edits: (change, _, entry, index) => turnEdits('azimuth', change, entry, index),
  },
  height_m: {
    variable: 'height',
    step: 0.1,
    values: ({ heightM }) => [heightM],
    applies: () => true,
    usual: (antenna) => [0, mayBeTurned(antenna) ? TURNS.height.most : 0],
    edits: (change, _, entry, index) => turnEdits('height', change, entry, index),
  },
};

export const SETTING_KEYS = Object.keys(SETTINGS) as Setting[];

/** The least and the most change that stated limits allow. Undefined if the present value is outside them. */
function within(key: Setting, [from, to]: [number, number], values: number[]): [number, number] | undefined {
  const [back, span] = [compassDeg((values[0] - from) % 360), spanDeg([from, to])];
  const [least, most] =
    key === 'azimuth_deg'
      ? [-back, span - back]
      : [Math.min(from, to) - Math.min(...values), Math.max(from, to) - Math.max(...values)];
  if (key === 'azimuth_deg' && span === 360) return [-179, 180];
  return least <= 1e-6 && most >= -1e-6 ? [least, most] : undefined;
}

/** Every change that an antenna's setting may take, in order, with 0 among them. */
export function changesOf({ antennas, source }: Site, index: number, key: Setting): number[] {
  const [antenna, entry, { step, values, applies, usual }] = [
    antennas[index],
    source.file.antennas[index],
    SETTINGS[key],
  ];
  if (!applies(antenna, entry)) return [0];
  const [stated, present] = [entry.adjustable?.[key], values(antenna)];
  const range = stated ? within(key, stated, present) : usual(antenna);
  const { location } = source.root.at('antennas', index, 'adjustable', key);
  if (!range) refuse('plan.outside_limits', { id: antenna.id, key, value: present[0] }, location);
  const [first, last] = range.map((change) => round((present[0] + change) / step, 6));
  const changes = wholeNumbers(Math.ceil(first), Math.floor(last)).map((i) => round(i * step - present[0], 6) + 0);
  return [...new Set([...changes, 0])].sort((a, b) => a - b);
}

export const poseEdits = (pose: Pose, antenna: Antenna, file: SiteFile, index: number): Edit[] =>
  SETTING_KEYS.flatMap((key) =>
    pose[key] ? SETTINGS[key].edits(pose[key], antenna, file.antennas[index], index) : [],
  );

/**
 * A main beam falls by 12·(angle/width)² dB (3GPP TR 38.901, table 7.3-1). So that is the mean loss over the directions that
 * were planned, when the beam is turned by an angle. Over flat ground the signal goes with the square of the antenna's height.
 */
export function coverageLossDb({ heightM, transmitters }: Antenna, pose: Pose): number {
  const tiltDeg = (pose.mechanical_downtilt_deg ?? 0) + (pose.electrical_downtilt_deg ?? 0);
  const turnedDb = ({ pattern }: Transmitter): number =>
    pattern.kind === 'dish'
      ? 0
      : 12 * (tiltDeg / verticalBeam(pattern.vertical).widthDeg) ** 2 +
        12 * ((pose.azimuth_deg ?? 0) / horizontalBeam(pattern.horizontal).widthDeg) ** 2;
  const loweredDb = pose.height_m! < 0 ? -2 * toDb(1 + pose.height_m! / heightM) : 0;
  return sumOf(transmitters, (transmitter) => turnedDb(transmitter) + loweredDb);
}
