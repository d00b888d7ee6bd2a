/** What a column holds, told from its title. Field names are those of the site file wherever there is one. */

import { foldLookalikes } from '../base/suggest.js';

export const FIELDS = [
  'id',
  'sector',
  'model',
  'operator',
  'standard',
  'modulation',
  'equipment',
  'pattern',
  'frequency_mhz',
  'frequency_ghz',
  'power_w',
  'power_dbm',
  'total_power_w',
  'total_power_dbm',
  'antenna_power_w',
  'antenna_power_dbm',
  'count',
  'loss_db',
  'efficiency',
  'feeder_length_m',
  'feeder_loss_db_per_100m',
  'feeder_loss_db_per_m',
  'gain_dbi',
  'gain_dbd',
  'gain_linear',
  'height_m',
  'height_above_roof_m',
  'heights_ground_roof_m',
  'heights_roof_ground_m',
  'azimuth_deg',
  'mechanical_downtilt_deg',
  'electrical_downtilt_deg',
  'total_downtilt_deg',
  'mechanical_electrical_downtilt_deg',
  'electrical_mechanical_downtilt_deg',
  'mechanical_elevation_deg',
  'electrical_elevation_deg',
  'total_elevation_deg',
  'mechanical_electrical_elevation_deg',
  'electrical_mechanical_elevation_deg',
  'horizontal_beamwidth_deg',
  'vertical_beamwidth_deg',
  'horizontal_vertical_beamwidth_deg',
  'vertical_horizontal_beamwidth_deg',
  'front_to_back_db',
  'length_m',
  'diameter_m',
  'x_m',
  'y_m',
  'ignore',
] as const;

/** `power` and `gain` are columns whose titles name no unit; their cells may. */
export type Field = (typeof FIELDS)[number] | 'power' | 'total_power' | 'antenna_power' | 'gain';

/** Titles and rules are both folded, so that a Latin letter typed in a Russian word, or the reverse, does no harm. */
const fold = (text: string): string => foldLookalikes(text.replaceAll('ё', 'е').replaceAll('Ё', 'е'));

const compiled = new Map<string, RegExp>();

/** In a rule, < and > are a word's edges. */
function rule(source: string): RegExp {
  if (!compiled.has(source)) {
    compiled.set(source, new RegExp(fold(source).replaceAll('<', '(?<!\\p{L})').replaceAll('>', '(?!\\p{L})'), 'u'));
  }
  return compiled.get(source)!;
}

const MECHANICAL = '<мех|<mech|<m[- ]?(down)?tilt|<mdt>|<mt>|<м ?/ ?э|э ?/ ?м>|<m ?/ ?e>|<e ?/ ?m>';
const ELECTRICAL = '<эл|<elec|<el>|<e[- ]?(down)?tilt|<edt>|<et>|<ret>|<м ?/ ?э|э ?/ ?м>|<m ?/ ?e>|<e ?/ ?m>';
const HORIZONTAL = '<гор|<hor|азимут|azimuth|<h>|<hbw|<h-?(hp)?bw|<г>';
const VERTICAL = '<верт|<ver|угл(у|а) мест|<elev|<v>|<vbw|<v-?(hp)?bw|<г ?/ ?в>';
const ROOF = 'кровл|крыш|roof|<arl>';
const GROUND = 'земл|грунт|ground|<agl>';

export function fieldOf(title: string): Field | undefined {
  const text = fold(title.replace(/(\p{L})-\s*\n\s*(?=\p{Ll})/gu, '$1').replace(/[_\s]+/g, ' ')).trim();
  const has = (source: string): boolean => rule(source).test(text);
  /** Which of two things a title names, and in which order. */
  const order = (first: string, second: string): 'first' | 'second' | 'both' | 'reversed' | undefined => {
    const [a, b] = [text.search(rule(first)), text.search(rule(second))];
    return a < 0 && b < 0 ? undefined : b < 0 ? 'first' : a < 0 ? 'second' : a <= b ? 'both' : 'reversed';
  };
  if (
    !text ||
    has(
      'п ?/ ?п|эиим|eirp|<erp>|поляриз|polari[sz]|примечан|comment|<notes?>|remark|широта|долгота|latitude|longitude|уровнем моря|<amsl>',
    )
  )
    return text ? 'ignore' : undefined;
  if (has('защитного действия|front.?to.?back|<f ?/ ?b>|задн.* (излуч|лепест)')) return 'front_to_back_db';
  if (
    has(
      'ширин.* (дн|диаграм|луч|лепест)|<шдн|раскрыв.* (гор|верт)|beam ?width|<hpbw|<[hv]-?bw>|<bw>|(<дн>|ширин).* (гор|верт)',
    )
  ) {
    const fields = {
      first: 'horizontal',
      second: 'vertical',
      both: 'horizontal_vertical',
      reversed: 'vertical_horizontal',
    } as const;
    const which = order(HORIZONTAL, VERTICAL);
    return which && `${fields[which]}_beamwidth_deg`;
  }
  if (has('наклон|уг(ол|лы|ла) мест|tilt|<[me]dt>|<ret>|elevation(?! (above|m>))')) {
    const fields = {
      first: 'mechanical',
      second: 'electrical',
      both: 'mechanical_electrical',
      reversed: 'electrical_mechanical',
    } as const;
    const which = has('<э ?/ ?м>|<e ?/ ?m>') ? 'reversed' : order(MECHANICAL, ELECTRICAL);
    const isSum = has('суммарн|общий|полный|total|[+]');
    return `${which && !isSum ? fields[which] : 'total'}_${has('уг(ол|лы|ла) мест|elevation') ? 'elevation' : 'downtilt'}_deg`;
  }
  if (has('азимут|azimuth|bearing|<az>')) return 'azimuth_deg';
  if (has('<кпд>|efficiency')) return 'efficiency';
  if (has('потер|затухан|loss|attenuation')) {
    return has('100 ?[мm]>')
      ? 'feeder_loss_db_per_100m'
      : has('(дб|db) ?/ ?[мm]>|per m>|погон')
        ? 'feeder_loss_db_per_m'
        : 'loss_db';
  }
  if (has('усилен|<ку>|gain|<g>|<дб[ид]>|<db[id]>')) {
    return has('дб[иi]|dbi')
      ? 'gain_dbi'
      : has('дб[дd]|dbd')
        ? 'gain_dbd'
        : has('<раз|linear|times')
          ? 'gain_linear'
          : 'gain';
  }
  if (has('мощн|power|<pwr>|<p(вых|out|tx)?>(?![.]?[/])|<вт>|<дбм>|<dbm>')) {
    const kind = has('вход.* ант|на антенн|подвод|(at|to|into) (the )?antenna|antenna input')
      ? 'antenna_power'
      : has('суммарн|общая|total')
        ? 'total_power'
        : 'power';
    if (has('<квт>|<kw>|<мвт>|<mw>|дбвт|dbw')) return kind;
    return has('дбм|dbm') ? `${kind}_dbm` : has('<вт>|ватт|<w>|watt') ? `${kind}_w` : kind;
  }
  if (has('кол-?во|колич|число|<кол>|count|<qty|quantity|(number|no[.]?|#) of|<trx>|carriers'))
    return has('антенн|antennas|сектор|sector') && !has('передат|прд|trx|несущ|transmit|carrier') ? undefined : 'count';
  if (has('длина|length'))
    return has('фидер|кабел|афт|feeder|cable')
      ? 'feeder_length_m'
      : has('волн|wave|<мм>|<mm>')
        ? undefined
        : 'length_m';
  if (has('диаметр|diameter')) return 'diameter_m';
  if (has('высот|height|<h>|<agl>')) {
    if (
      has(
        'высота (здания|кровли|крыши|опоры|мачты|башни)|(building|roof|mast|tower) height|height of (the )?(building|roof|mast|tower)',
      )
    )
      return 'ignore';
    const fields = {
      first: 'height_m',
      second: 'height_above_roof_m',
      both: 'heights_ground_roof_m',
      reversed: 'heights_roof_ground_m',
    } as const;
    return fields[order(GROUND, ROOF) ?? 'first'];
  }
  if (has('частот|диапазон|freq|<band>|<[мг]гц>|<[mg]hz>')) {
    if (has('прием|<rx>|uplink|<ul>|полос[аы] (сигнала|канала)|ширина полосы|bandwidth') && !has('передач|<tx>'))
      return 'ignore';
    return has('ггц|ghz') ? 'frequency_ghz' : 'frequency_mhz';
  }
  if (has('модуляц|modulation')) return 'modulation';
  if (has('стандарт|технолог|standard|technology|<tech>|<rat>|system')) return 'standard';
  if (has('оператор|operator|владелец')) return 'operator';
  if (has('файл|pattern')) return 'pattern';
  if (
    has(
      '(тип|модель|марка|наименование) (передат|оборуд|прд|бс|рэс)|оборудован|equipment|(transmitter|radio|rru) (type|model)',
    )
  )
    return 'equipment';
  if (has('тип ант|модель|марка|model|antenna type|^тип$|^type$|антенна.* тип')) return 'model';
  if (has('<x>')) return has('<y>') ? undefined : 'x_m';
  if (has('<y>')) return 'y_m';
  if (has('сектор|sector|<cell>|<сота>')) return 'sector';
  if (
    has(
      '(№|номер|обозначение|<no>|<n>|#|<id>).*(ант|<ant)|(ант|<ant).*(№|номер|<no>|#|<id>|name|number)|^антенн[аы]$|^ant(enna)?[.]?$|^id$',
    )
  )
    return 'id';
  return has('^(№|#|no[.]?|n)$') ? 'ignore' : undefined;
}
