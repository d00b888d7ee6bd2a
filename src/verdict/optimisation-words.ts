/** A plan or the headroom in words. The terminal, the page and the letter all take them from here. */

import { type Language, type MessageParams, say } from '../base/messages.js';
import { plain, round, roundUp, sumOf } from '../base/numbers.js';
import type { Reason } from './contract.js';
import type { RuleKind } from './rule.js';
import type { Headroom, Optimisation, PlanChange, PlanPlace, PlanPower, Setting } from './optimisation.js';
import { AS_GOOD_AS_OFF_DB, wordReason, wordStatus } from './wording.js';

export interface WordedTable {
  title: string;
  header: string[];
  rows: string[][];
}

export interface WordedPlan {
  headline: string;
  tables: WordedTable[];
  /** What the operator must know too. */
  notes: string[];
  /** For the consultant alone. */
  hints: string[];
}

/** What to call a building or a control point, in place of its id. */
type PlaceName = (id: string) => string;

const MOST_PLACES = 5;
const MOST_REASONS = 2;
const NONE = '—';

class PlanWords {
  private readonly result: Optimisation;
  private readonly language: Language;

  private readonly nameOf: PlaceName | undefined;

  constructor(result: Optimisation, language: Language, nameOf?: PlaceName) {
    this.nameOf = nameOf;
    this.result = result;
    this.language = language;
  }

  private say(key: string, params?: MessageParams): string {
    return say(this.language, `plan.${key}`, params);
  }

  private figures(values: number[]): string {
    return values
      .map((value) => plain(round(value, value < 0.01 && value > 0 ? 6 : 4), this.language).replace('-', '−'))
      .join(' / ');
  }

  private where({ kind, id }: Pick<PlanPlace, 'kind' | 'id'>): string {
    const worded = say(this.language, `status.at_${kind}`, { id: id ?? undefined });
    if (!id || !this.nameOf) return worded;
    const written = worded.includes(`«${id}»`) ? `«${id}»` : id;
    return worded.slice(0, worded.lastIndexOf(written)) + this.nameOf(id);
  }

  private reason(kind: RuleKind, reason: Reason): string {
    const text = wordReason(kind, reason, this.language);
    return reason.id && this.nameOf ? text.replace(`«${reason.id}»`, () => this.nameOf!(reason.id!)) : text;
  }

  private reasons(kind: RuleKind, reasons: Reason[]): MessageParams | false {
    const text = reasons
      .slice(0, MOST_REASONS)
      .map((own) => this.reason(kind, own))
      .join('; ');
    return reasons.length > 0 && { text, more: reasons.length > MOST_REASONS };
  }

  private table(name: string, columns: string[], rows: string[][]): WordedTable[] {
    const header = columns.map((column) => this.say(`column_${column}`));
    return rows.length > 0 ? [{ title: this.say(`table_${name}`), header, rows }] : [];
  }

  private powerCells(transmitters: PlanPower[]): string[] {
    // A power that the site file gives in dBm has no round figure in watts.
    const watts = (key: 'before_w' | 'after_w'): string =>
      this.figures(transmitters.map((own) => Number(own[key].toPrecision(4))));
    return [this.figures(transmitters.map((own) => own.frequency_mhz)), watts('before_w'), watts('after_w')];
  }

  private changes(): WordedTable[] {
    const { changes } = this.result;
    const keys = [...new Set(changes.flatMap(({ settings }) => settings.map(({ key }) => key)))].sort().reverse();
    const isCut = ({ transmitters }: PlanChange): boolean => transmitters.some((own) => own.after_w !== own.before_w);
    const settingCell = ({ settings }: PlanChange, key: Setting): string => {
      const own = settings.find((each) => each.key === key);
      return own ? [own.before, own.after].map((values) => this.figures(values)).join(' → ') : NONE;
    };
    const powerCells = (change: PlanChange): string[] => {
      const cells = this.powerCells(change.transmitters);
      return isCut(change) ? cells : cells.with(2, NONE);
    };
    const cuts = changes.some(isCut);
    return this.table(
      'changes',
      ['antenna', ...(cuts ? ['frequency', 'power_before', 'power_after'] : []), ...keys],
      changes.map((own) => [
        own.antenna,
        ...(cuts ? powerCells(own) : []),
        ...keys.map((key) => settingCell(own, key)),
      ]),
    );
  }

  private places(): WordedTable[] {
    return this.table(
      this.result.basis,
      ['where', 'antennas', 'ratio_before', 'ratio_after'],
      this.result.places
        .slice(0, MOST_PLACES)
        .map((place) => [
          this.say('where', { where: this.where(place), reading: place.by_reading }),
          place.antennas.join(', '),
          ...[place.ratio_before, place.ratio_after].map((ratio) => this.figures([ratio])),
        ]),
    );
  }

  private headroom(): WordedTable[] {
    const limit = ({ place, gap }: Headroom): string => {
      if (place) return this.say('limit_place', { where: this.where(place) });
      if (!gap || gap.code === 'zone_beyond_survey') return this.say(gap ? 'limit_survey' : 'limit_none');
      return this.say('limit_gap', { text: this.reason('gap', gap) });
    };
    return this.table(
      'headroom',
      ['antenna', 'power_total', 'headroom_w', 'headroom_db', 'limit'],
      this.result.headroom.map((own) => [
        own.antenna ?? this.say('all_together'),
        ...[Number(own.power_w.toPrecision(4)), own.headroom_w, own.headroom_db].map((value) => this.figures([value])),
        limit(own),
      ]),
    );
  }

  private headline(): string {
    const { outcome, obstacle, status, loss_db: loss, power_loss_db: power, coverage_loss_db: coverage } = this.result;
    if (obstacle) {
      const { ratio_after: ratio, antennas, cause } = obstacle;
      const params = {
        where: this.where(obstacle),
        ratio,
        antennas: antennas.join(', '),
        margin: this.result.margin_db,
      };
      return this.say(`obstacle_${cause}`, { ...params, byEnvelope: this.result.basis === 'envelope' });
    }
    const count = sumOf(this.result.changes, ({ settings, transmitters }) =>
      sumOf(transmitters, (own) => Number(settings.length > 0 || own.cut_db > 0)),
    );
    const decibels = {
      loss: roundUp(loss, 1),
      power: round(roundUp(loss, 1) - round(coverage, 1), 1),
      coverage: round(coverage, 1),
    };
    return this.say(`outcome_${outcome}`, {
      status: wordStatus(status, this.language),
      ...decibels,
      each: roundUp(loss / count, 1),
      several: count > 1,
      both: power > 0 && coverage >= 0.05,
    });
  }

  /** Each message whose condition holds. */
  private those(conditions: Record<string, MessageParams | false>): string[] {
    return Object.entries(conditions).flatMap(([key, params]) => (params ? this.say(key, params) : []));
  }

  get worded(): WordedPlan {
    const { outcome, changes, places, kept, headroom, obstacle, margin_db: margin } = this.result;
    const antennasWith = (test: (change: PlanChange) => boolean): MessageParams | false =>
      changes.some(test) && { antennas: changes.flatMap((own) => (test(own) ? own.antenna : [])).join(', ') };
    const leansUp = antennasWith(({ settings }) =>
      settings.some(({ key, after }) => key === 'mechanical_downtilt_deg' && after[0] < 0),
    );
    const isReached = outcome !== 'no_plan';
    return {
      headline: this.headline(),
      tables: [...this.changes(), ...this.places(), ...this.headroom()],
      notes: this.those({
        note_more_places: places.length > MOST_PLACES && { count: places.length - MOST_PLACES },
        note_off: antennasWith(({ transmitters }) => transmitters.some((own) => own.cut_db >= AS_GOOD_AS_OFF_DB)),
        note_leans_up: leansUp,
        note_margin: isReached && margin > 0 && { margin },
        note_kept: isReached && kept.length > 0 && { antennas: kept.join(', ') },
        note_headroom: headroom.length > 0 && { several: headroom.length > 1 },
        note_reading: places.some((own) => own.by_reading) && {},
        note_conditional: this.reasons('condition', this.result.conditions),
        note_measurement: this.result.needs_measurement && {},
        note_incomplete: this.reasons('gap', this.result.gaps),
      }),
      hints: this.those({
        hint_roof: [...places, obstacle].some((own) => own?.own_roof) && {},
        hint_obstacle: obstacle !== null && { kept: obstacle.cause === 'kept' },
      }),
    };
  }
}

export const wordPlan = (result: Optimisation, language: Language, nameOf?: PlaceName): WordedPlan =>
  new PlanWords(result, language, nameOf).worded;
