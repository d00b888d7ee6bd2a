/** What the page and the server say to each other. Paths of sites count from the opened folder, with forward slashes. */

import type { Point, Ring } from '../geometry/polygon.js';
import type { SiteFile } from '../site/schema.js';
import type { SiteStatus } from '../verdict/contract.js';
import type { Path } from '../yaml/edit.js';
import type { BuildingNames } from './names.js';

/** A problem in words. */
export interface Remark {
  severity: 'error' | 'warning';
  text: string;
  /** Only where it lies in the site file itself. */
  line?: number;
  column?: number;
  /** The key that it is about, which a form can show. */
  path?: Path;
}

export interface FolderListing {
  name: string;
  sites: string[];
  /** Those with unsaved edits, of which the file's own status may be untrue. */
  drafted: string[];
  /** Of those that have been judged as they are now. */
  summaries: Record<string, SiteSummary>;
}

export interface SiteSummary {
  id?: string;
  name?: string;
  address?: string;
  /** Absent where the file has errors. */
  status?: SiteStatus;
  awaitsMeasurement?: boolean;
  /** Of its first antenna. */
  place?: { lat: number; lon: number };
  error?: string;
}

/** A station of the folder that a site should name in `nearby`. */
export interface LeftOut {
  reference: string;
  text: string;
}

export interface Stamps {
  /** Of the site file's bytes; null while there is no such file. */
  version: string | null;
  /** Changes when any other file does that the page has read for this site. */
  inputs: string;
}

export interface Draft {
  text: string;
  /** The version that it was made from. */
  base: string | null;
}

export interface KeptDraft extends Draft {
  tab: string;
  writtenMs: number;
  /** The file has been saved with other contents since this was last written. */
  isOvertaken: boolean;
}

export interface OpenedSite extends Stamps {
  text: string;
  /** Unsaved texts that tabs have left, the latest first. */
  drafts: KeptDraft[];
}

/** The details that a firm's sites share. */
export type FirmEntry = Pick<
  NonNullable<SiteFile['report']>,
  'organization' | 'city' | 'approver' | 'signatories' | 'logo' | 'frame'
>;

export interface OpenedFirm {
  /** Its path as the site should name it. */
  reference: string;
  /** Absent while there is no such file. */
  entry?: FirmEntry;
}

export type { Detail } from '../report/detail.js';

export const PRODUCTS = [
  'pdf',
  'docx',
  'buildings',
  'draft',
  'signs',
  'programme-xlsx',
  'programme-pdf',
  'letter-pdf',
  'letter-docx',
  'heights-pdf',
  'heights-geojson',
  'heights-dxf',
] as const;
export type Product = (typeof PRODUCTS)[number];

/** As the options of `prto import`, but all text. */
export interface ImportChoices {
  columns: string[];
  header?: string;
  rows?: string;
  stage?: string;
  sheet?: string;
  id?: string;
  operator?: string;
  update?: string;
  at?: string;
  radius?: string;
  layer?: string;
  units?: string;
  origin?: string;
  xNorth?: string;
  north?: string;
  crs?: string;
  attributes?: string;
  sensitivity?: string;
  prune?: string;
  /** Where the antennas stand, in the coordinates of the map's sketch. */
  mast?: Point;
}

/** A map's buildings, to point at the one with the antennas. */
export interface MapSketch {
  buildings: { outline: Ring; label: string }[];
  /** Where the antennas are, if that is known. */
  mast?: Point;
}

export interface TablePreview {
  /** A field for each part of a column's cells; null where it is not understood. */
  columns: { letter: string; title: string; fields: (string | null)[]; cells: string[] }[];
}

/** The start of a sheet as it is written, with what each row is taken for. */
export interface SheetPreview {
  rows: { line: number; cells: string[]; role?: 'header' | 'data' }[];
  hasMore: boolean;
}

export interface ImportPreview {
  kind: 'antennas' | 'map' | 'survey' | 'other' | 'pattern' | 'picture';
  tables: TablePreview[];
  sheet?: SheetPreview;
  sketch?: MapSketch;
  /** The stage that counts, where a table gives two. */
  stage?: string;
  /** A line for each antenna that a table gives. */
  antennas: string[];
  /** What became of each thing in the file. */
  ledger: { summary: string[]; detail: string[] };
  /** The folder's record of choices, with the new ones. Absent if there are none. */
  memory?: string;
  /** What was taken for granted, and what changes. */
  notes: string[];
  /** Guesses that could lower the field. */
  doubts: string[];
  problems: Remark[];
  /** The site file after the import. Absent if that failed, and for patterns and pictures. */
  text?: string;
  /** Files to write beside it, by name. */
  others: Record<string, string>;
  /** In a pattern file that holds several. */
  patternNames: string[];
}

export interface BatchState {
  running: boolean;
  done: number;
  total: number;
  built: number;
  unchanged: number;
  /** Sites whose status is no longer that of their last revision. */
  changed: string[];
  problems: Remark[];
}

export interface RevisionEntry {
  revision: number;
  date: string;
  status: SiteStatus;
  verdict: string;
  documents: string[];
}

export interface Difference {
  subject: string;
  quantity?: string;
  before: string | null;
  after: string | null;
  unit: string;
}

export interface Comparison {
  /** The verdict, the data, and the levels that could bear on a decision. */
  rows: Difference[];
  /** Each sector's zone, levels far under the limit, and those that have hardly moved. */
  minor: Difference[];
  corrections: string[];
  newReasons: string[];
  goneReasons: string[];
  names: BuildingNames;
}
