/** What a site file leaves open. The assessment makes a gap of each doubt that could change the verdict. */

import type { MessageParams } from '../base/messages.js';
import { round } from '../base/numbers.js';
import { type Problem, withoutFolders } from '../base/problem.js';
import type { YamlCursor } from '../yaml/cursor.js';
import type { AntennaEntry, SiteFile } from './schema.js';
import type { Doubt } from './site.js';

type Topic = NonNullable<AntennaEntry['confirmed']>[number];

/** A wrong pattern can put the main beam where a null was taken to be, so no number of decibels bounds it. */
const UNBOUNDED = (): undefined => undefined;

/** Real antennas come within about 3 dB of the gain that their size or beam allows, and feeders lose about 3 dB. */
const USUAL_LOSS_DB = 3;

type Shortfall = (params: Record<string, number>) => number | undefined;

/** The warnings after which the field may be too low: what to confirm, and by how much it may be low. */
const LOWERING: Record<string, [Topic, Shortfall]> = {
  'site.gain_differs': ['gain', ({ found, stated }) => found - stated],
  'site.dish_gain_low': ['gain', ({ ideal, gain }) => ideal - USUAL_LOSS_DB - gain],
  'pattern.gain_low': ['gain', ({ expected, gain }) => expected - USUAL_LOSS_DB - gain],
  'site.high_loss': ['loss', ({ loss }) => loss - USUAL_LOSS_DB],
  'site.maybe_ghz': ['frequency', UNBOUNDED],
  'site.frequency_differs': ['pattern', UNBOUNDED],
  'site.maybe_steered': ['pattern', UNBOUNDED],
  'site.scan_bearings': ['pattern', UNBOUNDED],
  'site.table_gap': ['pattern', UNBOUNDED],
  'site.tilt_reversed': ['pattern', UNBOUNDED],
  'site.width_differs': ['pattern', UNBOUNDED],
  'pattern.one_cut': ['pattern', UNBOUNDED],
  'pattern.one_column': ['pattern', UNBOUNDED],
  'pattern.csv_commas': ['pattern', UNBOUNDED],
  'pattern.odd_tilt': ['pattern', UNBOUNDED],
  'pattern.declared_tilt': ['pattern', UNBOUNDED],
  'pattern.off_boresight': ['pattern', UNBOUNDED],
  'pattern.pencil_beam': ['pattern', UNBOUNDED],
};

export class Doubts {
  readonly all: Doubt[] = [];

  add(cursor: YamlCursor, doubt: Omit<Doubt, 'location'>): void {
    this.all.push({ ...doubt, location: cursor.location });
  }

  /** From the warnings that reading one antenna gave, less those that the user has confirmed. */
  addWarned(cursor: YamlCursor, { id, confirmed }: AntennaEntry, warnings: Problem[]): void {
    for (const warning of warnings) {
      const [topic, shortfallOf] = LOWERING[warning.code] ?? [];
      if (!topic || (cursor.sound('confirmed') && confirmed?.includes(topic))) continue;
      const upToDb = shortfallOf(warning.params as Record<string, number>);
      if (upToDb !== undefined && upToDb <= 0) continue;
      const params: MessageParams = { ...withoutFolders(warning).params, warning: warning.code, topic };
      this.add(cursor, { code: `doubtful_${topic}`, id, params, upToDb: upToDb && round(upToDb, 2) });
    }
  }

  /** Those that concern the file as a whole. */
  addGeneral(file: SiteFile, root: YamlCursor): void {
    if (!file.buildings?.length && file.site.surveyed_radius_m === undefined)
      this.add(root.at('site'), { code: 'no_buildings', params: {} });
    file.unconfirmed?.forEach((text, i) => {
      if (text)
        this.add(root.at('unconfirmed', i), { code: 'unconfirmed', params: { text: text.replace(/[.\s]+$/, '') } });
    });
  }
}
