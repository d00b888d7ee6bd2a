/** What differs between kinds of antenna, and between the things that carry them. Other code asks these tables, and not for a kind by name. */

import type { AntennaEntry } from './schema.js';

export type AntennaKind = 'fixed' | 'relay' | 'earthStation' | 'rotating' | 'indoor';

interface KindTraits {
  /** A remedy or a plan may tilt and turn it. The others are aimed at something, or turn by themselves. */
  mayBeTurned: boolean;
  /** A beam over the horizon is usual, and no slip of a sign. */
  looksUp: boolean;
  /** Its power lies in a known range, so an import doubts another. */
  hasUsualPower: boolean;
}

export const KINDS: Record<AntennaKind, KindTraits> = {
  fixed: { mayBeTurned: true, looksUp: false, hasUsualPower: true },
  relay: { mayBeTurned: false, looksUp: false, hasUsualPower: true },
  earthStation: { mayBeTurned: false, looksUp: true, hasUsualPower: false },
  rotating: { mayBeTurned: false, looksUp: true, hasUsualPower: false },
  indoor: { mayBeTurned: false, looksUp: true, hasUsualPower: false },
};

/** A dish that looks up so steeply is aimed at a satellite; no slip of a sign gives so much. */
const SATELLITE_FROM_DEG = 15;

export function kindOf(
  { support, rotating, pointing, mechanical_downtilt_deg: tiltDeg = 0 }: Partial<AntennaEntry>,
  isDish: boolean,
): AntennaKind {
  if (support === 'indoor') return 'indoor';
  if (rotating) return 'rotating';
  if (!isDish) return 'fixed';
  return pointing || tiltDeg <= -SATELLITE_FROM_DEG ? 'earthStation' : 'relay';
}

export type Support = NonNullable<AntennaEntry['support']>;

interface SupportTraits {
  /** What its relation to the building at its spot is. Only a roof that it stands `over` or `on` shades it. */
  building: 'over' | 'on' | 'inside' | 'none';
  /** A remedy or a plan may raise it, unless the site file says how far. */
  mayBeRaised: boolean;
}

const SUPPORTS: Record<Support, SupportTraits> = {
  roof: { building: 'over', mayBeRaised: true },
  wall: { building: 'on', mayBeRaised: true },
  tower: { building: 'none', mayBeRaised: true },
  pole: { building: 'none', mayBeRaised: true },
  indoor: { building: 'inside', mayBeRaised: false },
};

/** One that states no support is taken to stand over whatever roof is under it. */
export const supportOf = ({ support = 'roof' }: { support?: Support }): SupportTraits => SUPPORTS[support];

export const isFreeStanding = (antenna: { support?: Support }): boolean => supportOf(antenna).building === 'none';
export const isInside = (antenna: { support?: Support }): boolean => supportOf(antenna).building === 'inside';
