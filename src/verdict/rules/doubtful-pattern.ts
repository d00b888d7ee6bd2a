import { doubtedFigureRule, UNBOUNDED } from '../doubted-figures.js';

const WARNINGS = [
  // The beam may be steered (site/steering.ts has the signs), and lacks a range of azimuth or of tilt.
  'site.maybe_steered',
  'site.steered_tilt',
  // Its range looks like compass bearings.
  'site.scan_bearings',
  // The pattern is for another band.
  'site.frequency_differs',
  // It is at odds with its own tilt, width or axis, or points up.
  'site.tilt_reversed',
  'site.width_differs',
  'pattern.odd_tilt',
  'pattern.declared_tilt',
  'pattern.off_boresight',
  // It has a hole, or its file may have been misread.
  'site.table_gap',
  'pattern.one_cut',
  'pattern.one_column',
  'pattern.csv_commas',
  // It is a reflector's, whose side lobes two cuts understate.
  'pattern.pencil_beam',
];

/** A wrong pattern can put the main beam where a null was taken to be, so no number of decibels bounds this gap. */
export const doubtfulPattern = doubtedFigureRule(
  'pattern',
  Object.fromEntries(WARNINGS.map((code) => [code, UNBOUNDED])),
);
