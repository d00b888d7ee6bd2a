/** How many summits a search follows at each stage, and how closely. Every search starts from the same samples. */

/** Sampling misses a lobe's peak by 1 dB at most, and the step at a reflection's edge is worth up to 3 dB more. */
export const PROMISING_SHARE = 0.4;
export const MOST_CLIMBS = 20;

export interface Care {
  /** A sample is climbed if it has this share of the highest. */
  promising: number;
  climbs: number;
  /** Those climbs stop at this share of their first step. */
  roughTo: number;
  /** Whether it samples for the edges of reflections: more densely on roofs, and in each thin band on walls. */
  seeksSteps: boolean;
  closerLooks: number;
  /** Across a closer look. */
  closerCells: number;
  finalists: number;
  /** As `roughTo`, for the finalists. */
  fineTo: number;
  /** In a volume, the summits that are followed off their layers. */
  climbsInSpace: number;
  /** As `roughTo`, for those. */
  inSpaceTo: number;
  /** For the envelope over a roof, the samples by its edges that are climbed. */
  climbsByEdges: number;
  /** Whether the winner is climbed once more, by the `exact` field. */
  polished: boolean;
}

const full: Care = {
  promising: PROMISING_SHARE,
  climbs: MOST_CLIMBS,
  roughTo: 0.03,
  seeksSteps: true,
  closerLooks: 3,
  closerCells: 20,
  finalists: 5,
  fineTo: 0.001,
  climbsInSpace: 4,
  inSpaceTo: 0.02,
  climbsByEdges: 5,
  polished: true,
};

/** For a place well under its limit. */
const quick: Care = {
  promising: 0.6,
  climbs: 9,
  roughTo: 0.2,
  seeksSteps: true,
  closerLooks: 1,
  closerCells: 12,
  finalists: 3,
  fineTo: 0.02,
  climbsInSpace: 4,
  inSpaceTo: 0.1,
  climbsByEdges: 3,
  polished: false,
};

/** With no reflections and no shadows the field is smooth, and its best samples lie by its best summits. */
const quickInFreeSpace: Care = { ...quick, climbs: 3, finalists: 1, climbsInSpace: 1 };

/** In the envelope a reflection fades over a Fresnel zone, and has no edge. Its many summits are of nearly one height. */
const quickEnvelope: Care = {
  ...quick,
  promising: 0.7,
  climbs: MOST_CLIMBS,
  roughTo: 0.4,
  seeksSteps: false,
  closerCells: 8,
  finalists: 5,
  fineTo: 0.1,
  inSpaceTo: 0.3,
  climbsByEdges: 2,
};

export const CARE = { full, quick, quickInFreeSpace, quickEnvelope };
