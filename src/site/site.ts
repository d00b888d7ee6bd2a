/** A site after loading: checked, with defaults filled in and every alternative unit resolved. */

import type { Pattern } from '../antenna/cuts.js';
import type { InputFile, Inputs } from '../base/inputs.js';
import type { Language } from '../base/messages.js';
import type { Problem } from '../base/problem.js';
import type { Box, Point, Point3, Ring } from '../geometry/polygon.js';
import type { Limits, Norms } from '../norms/norms.js';
import type { Terrain } from '../geometry/terrain.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { AntennaKind, Support } from './kinds.js';
import type { SiteFile } from './schema.js';
import type { Loss } from './structures.js';

export type RoofAccess = 'public' | 'restricted' | 'none';

export interface Building {
  id: string;
  name?: string;
  address?: string;
  storeys?: number;
  outline: Ring;
  courtyards: Ring[];
  /** Above its own ground; of a pitched roof, the ridge. */
  heightM: number;
  heightAssumed: boolean;
  groundM: number;
  /** The building that it stands on, and takes its ground level from. */
  carrierId?: string;
  /** The z of the foot of its walls, which on a slope is under `groundM`. */
  baseM: number;
  /** The z of the top of its walls: a flat roof, or the eaves. */
  zM: number;
  /** The z of the ridge, for a pitched roof. */
  ridgeZM?: number;
  ridge?: Ridge;
  attic?: 'inhabited' | 'unused';
  balconyM: number;
  /** `residential`, `public`, `industrial` or `technical`, in whichever language it was written; else as typed. */
  use?: string;
  roofAccess: RoofAccess;
  roofExit?: Point;
  /** The stay of staff in a shift, if it is stated. Otherwise the verdict orders the time that is allowed. */
  stayHours?: number;
  blindWalls: BlindWall[];
  /** Undefined where the site file does not state them. */
  roofLoss?: Loss;
  wallLoss?: Loss;
  floorLossDb?: number;
  /** The id of the neighbouring station whose file describes it, if the site's own does not. */
  station?: string;
  /** Fenced parts of the roof. */
  closedAreas: Ring[];
}

export interface Ridge {
  ends: [Point, Point];
  /** The rectangle around the outline: x along the ridge from its first end, y to the left of it. */
  walls: Box;
}

/** A wall with no windows. */
export interface BlindWall {
  /** As the site file counts walls, from 1. */
  number: number;
  corners: [Point, Point];
  /** The blind part: from the first corner, and in z. An end that reaches the wall's own is infinite. */
  alongM: [number, number];
  zM: [number, number];
}

/** Where a pattern came from, for the report. */
export interface PatternOrigin {
  file?: string;
  name?: string;
  mirrored?: boolean;
  /** For a file of several beams: whether they differ in azimuth alone, or in tilt too. */
  beams?: 'azimuths' | 'tilts';
}

export interface Transmitter {
  standard?: string;
  modulation?: string;
  equipment?: string;
  frequencyMhz: number;
  /** As the operator gave it, from and to. */
  bandMhz?: [number, number];
  /** Of each of `count` transmitters. */
  powerW: number;
  count: number;
  lossDb: number;
  gainDbi: number;
  /** Electrical, from and to; equal for a single tilt. */
  downtiltDeg: [number, number];
  /** For a steered beam: its range off the boresight, and one beam's width. `pattern` then covers them all. */
  scan?: { rangeDeg: [number, number]; beamwidthDeg: number };
  /** The share of the time on air. */
  dutyFactor: number;
  pulse?: { widthUs: number; repetitionHz: number };
  pattern: Pattern;
  origin: PatternOrigin;
  /** The antenna's length, where the pattern is the library's. */
  modelLengthM?: number;
  limits: Limits;
  /** What was remarked while it was read. */
  warnings: Problem[];
}

/** The part of a transmitter that does not depend on its power. */
export type Beam = Pick<Transmitter, 'pattern' | 'gainDbi' | 'downtiltDeg' | 'scan' | 'origin' | 'modelLengthM'>;

/** The directions that a beam may take: clockwise from the first azimuth to the second, and downtilts from the least. */
export interface Sweep {
  azimuthDeg: [number, number];
  downtiltDeg: [number, number];
}

export interface Antenna {
  id: string;
  model?: string;
  operator?: string;
  mounting?: string;
  kind: AntennaKind;
  support?: Support;
  /** Indoors: the z of its storey's floor, and of the next one's. */
  floorsZM?: [own: number, above: number];
  /** For a beam that rotates or is repointed. Its transmitters' patterns then cover all of it. */
  sweep?: Sweep;
  /** The id of the neighbouring station that it belongs to. */
  station?: string;
  position: Point;
  /** Above its own ground. */
  heightM: number;
  zM: number;
  /** The building whose ground that height counts from. `isNamed`: the file says so, by `roof` or by two heights. */
  datum?: { building: Building; isNamed: boolean };
  /** Its two heights contradict that building, whose height is a map's. */
  isHeightDisputed?: true;
  /** 0 up to 360. */
  azimuthDeg: number;
  mechanicalDowntiltDeg: number;
  lengthM?: number;
  confirmed: string[];
  transmitters: Transmitter[];
}

export interface ControlPoint {
  id: string;
  name?: string;
  position: Point;
  /** Above its own ground. */
  heightM: number;
  zM: number;
  attenuationDb: number;
  limits?: 'public' | 'staff';
}

/** One figure of a protocol, as it was read. */
export interface MeterReading {
  id: string;
  position: Point;
  /** Above its own ground. */
  heightM: number;
  zM: number;
  pfdUwCm2?: number;
  fieldVM?: number;
  belowSensitivity: boolean;
}

/** One protocol. */
export interface Measurement {
  number?: string;
  date?: string;
  laboratory?: string;
  accreditation?: string;
  instrument?: string;
  calibratedUntil?: string;
  /** Undefined where the site file does not state them. */
  uncertaintyDb?: number;
  powerShare?: number;
  /** The code of the antennas as they were measured, in capitals. */
  configuration?: string;
  /** Each transmitter's power times its count at that time, in the order of the site file. */
  powersW?: number[];
  /** Whether the antennas are still as they were measured. */
  antennas: 'same' | 'changed' | 'unknown';
  readings: MeterReading[];
}

export interface Street {
  name?: string;
  line: Point[];
}

export interface Picture {
  file: string;
  bytes: Uint8Array;
  widthPx: number;
  heightPx: number;
}

/** A picture with the plan positions of three of its corners. */
export interface MapImage {
  picture: Picture;
  credit?: string;
  topLeft: Point;
  topRight: Point;
  bottomLeft: Point;
}

export interface Signatory {
  role?: string;
  name?: string;
}

export interface ReportSettings {
  number?: string;
  date?: string;
  language: Language;
  title?: string;
  organization?: string;
  city?: string;
  approver?: Signatory;
  signatories: Signatory[];
  logo?: Picture;
  frame: boolean;
}

export interface Calculation {
  fieldFactor: number;
  reflection: 'host' | 'roof' | 'none';
  shadow: 'diffraction' | 'zero' | 'ignore';
  gridStepM: number;
  decideBy: 'method' | 'envelope';
}

/** A neighbouring station that the site file names. */
export interface Station {
  /** Its own file, as it would be judged alone, with none of its paperwork. */
  site: Site;
  reference: string;
  /** From its coordinates to this site's. */
  shiftM: Point3;
  /** Nothing ties its ground levels to this site's. */
  isLevelUnknown: boolean;
}

/** A roof that both files describe, and not alike. */
export interface RoofMismatch {
  station: Station;
  building: Building;
  theirHeightM: number;
  apartM: number;
}

/** What a site was made from. */
export interface SiteSource {
  /** The entries as typed. Its lists run parallel to the site's. */
  file: SiteFile;
  root: YamlCursor;
  inputs: Inputs;
  /** As the file lists them, before neighbouring stations add their roofs. */
  buildings: Building[];
  /** Each beam with its warnings, by the keys that describe it. The variants of a site share them. */
  beams: Map<string, { beam: Beam; warnings: Problem[] }>;
}

export interface Site {
  id: string;
  name?: string;
  address?: string;
  owner: { name?: string; address?: string; phone?: string };
  location?: { lat: number; lon: number };
  commissioned?: string;
  works?: string;
  operatingHours?: string;
  equipmentLocation?: string;
  otherTransmitters?: string;
  description?: string;
  /** Every building is listed within this distance of the antennas, and inside this outline. */
  surveyedRadiusM?: number;
  surveyed?: Ring;
  buildingHeightLimitM?: number;
  report: ReportSettings;
  calculation: Calculation;
  norms: Norms;
  /** Undefined for level ground at z = 0. */
  terrain?: Terrain;
  buildings: Building[];
  streets: Street[];
  /** The site's own, in the order of its file, and then those of neighbouring stations. The buildings likewise. */
  antennas: Antenna[];
  nearby: Station[];
  mismatches: RoofMismatch[];
  points: ControlPoint[];
  measurements: Measurement[];
  map?: MapImage;
  /** Whose maps the buildings came from. */
  credits: string[];
  /** The user's own templates, by file name. */
  templates: Map<string, { file: string; bytes: Uint8Array }>;
  /** Remarks on the input that bear on the result. */
  warnings: Problem[];
  source: SiteSource;
  /** Every file that was read. */
  inputs: InputFile[];
}
