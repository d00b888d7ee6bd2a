/** What a column holds, as far as its title tells. The cells and the other columns have their say in evidence.ts. */

import { type Field, FIELDS, type PowerKind } from './fields.js';
import { plainWords, rule } from './words.js';

const MECHANICAL = '<мех|<mech|<m[- .]?(down)?tilt|<mdt>|<mt>|<м>.*<э>|<э>.*<м>|<m ?/ ?e>|<e ?/ ?m>|физич';
const ELECTRICAL =
  '<эл|<elec|<el>|<e[- .]?(down)?tilt|<edt>|<et>|<ret>|<м>.*<э>|<э>.*<м>|<m ?/ ?e>|<e ?/ ?m>|<цифр|digital';
const HORIZONTAL = '<гор|<hor|азим|azim|<az>|<[hг]>|<hbw|<h-?(hp)?bw|<гп>';
const VERTICAL =
  '<верт|<ver|угл(у|а) мест|угломест|<elev|<el>|<[vв]>(?! (гор|верт|азим|плоск|град))|<vbw|<v-?(hp)?bw|<вп>';
const ROOF = 'кровл|<кр>|крыш|roof|<arl>|опорн|покрыти|перекрыт|площадк';
const GROUND = '<зем|грунт|ground|<agl>|<у\\.? ?з>';
const SEA = 'мор[яе]|<amsl>|<asl>|sea level|абсолютн|балтийск|altitude';
export const RECEIVE = '<прием|<прм>|<rx>|recei|recep|uplink|<ul>';
export const TRANSMIT = 'передач|передат|<прд>|<tx>|transmi|downlink|<dl>|излуч';
const ANTENNA = '<ант|<ant|<афу>';
export const FEEDER = 'фидер|кабел|<афт>|feeder|cable|волновод|джампер|jumper';
const NUMBER_OF = '<кол(>|-|ич)|<к-во|<числ|count>|<qty|quantity|<(number|num|nb|no)[.]? of|# ?of|<num>|<шт>';
const NAME = '№|#|номер|<no>|<n>|<id>|name|number|<код|<code|назван|наимен|<имя|обознач|идентиф';
const LATITUDE = 'широт|<lat|<с[.] ?ш>|<сш>';
const LONGITUDE = 'долгот|<lon|<lng>|<в[.] ?д>|<вд>';

/** Figures that planning tools and forms carry, and the field does not depend on. */
const IRRELEVANT =
  'поляриз|polari[sz]|ксв|vswr|noise|шум|чувствит|sensitiv|<(pci|lac|tac|rac|bsic|bcch|psc|ci|cid|eci|mcc|mnc|rsi|prach|uarfcn|arfcn)>|scrambl|' +
  'ширина (полосы|канала|спектра)|полос[аы] (сигнала|канала)|band ?width|<дата|<date|<год>|year|режим(?!.*mimo)|время|масса|<вес>|weight|' +
  'класс изл|регион|region|област|потребл|питани|consum|серийн|инвентар|разрешени|скорост|пропускн|дальност|расстояни|протяжен|<сзз>|<зоз>|<ппэ>|<пду>|' +
  'ответн|корреспонд|пролет|интервал|far.end|remote (ant|site)|(body|penetration|indoor|building|path|clutter) loss|потери (в теле|на проник|на трасс)|margin';

type Has = (source: string) => boolean;

/** Which of two things a title names, and in which order. */
function choose<T>(
  text: string,
  first: string,
  second: string,
  [onlyFirst, onlySecond, both, reversed]: T[],
): T | undefined {
  const [a, b] = [text.search(rule(first)), text.search(rule(second))];
  return a < 0 && b < 0 ? undefined : b < 0 ? onlyFirst : a < 0 ? onlySecond : a <= b ? both : reversed;
}

function beamField(text: string, has: Has): Field | undefined {
  if (has('защитного действия|<кзд>|front.?to.?back|<f ?/ ?b>|<fbr>|задн.* (излуч|лепест)')) return 'front_to_back_db';
  const isWidth =
    has(
      'ширин.* (дн|диаграм|луч|лепест|гл)|<шдн|раскрыв|раствор|beam ?width|<hpbw|<[hv]-?(hp)?bw>|[hv] bw>|<bw>.*(°|deg|hor|ver|<[hv]>)|сектор излуч|<[2δ]?θ',
    ) ||
    (has('<дн>|ширин|диаграм|width') &&
      has('гор|верт|<hor|<ver') &&
      !has('наклон|максимум|направление|азимут>|размер|файл|<мм>|<mm>'));
  if (!isWidth) return undefined;
  const plane = choose(text, HORIZONTAL, VERTICAL, [
    'horizontal',
    'vertical',
    'horizontal_vertical',
    'vertical_horizontal',
  ] as const);
  return plane ? `${plane}_beamwidth_deg` : 'beamwidth';
}

function directionField(text: string, has: Has): Field | undefined {
  if (has('^(азим|azim)\\S* ?/ ?(уг\\S* мест|elev)')) return 'azimuth_elevation_deg';
  const elevation =
    'уг(ол|лы|ла|\\.)? ?мест|<ум>|возвышени|elevation.*(angle|°|deg)|^elevation$|(mech|elec).* elevation';
  if (has(`накл|склонени|tilt|тилт|<[me]dt>|<ret>|<[me]t>|^(мех|эл)\\S* угол|угол (мех|эл)|${elevation}`)) {
    const kinds = ['mechanical', 'electrical', 'mechanical_electrical', 'electrical_mechanical'] as const;
    const kind = has('<э>.*<м>|<e ?/ ?m>') ? kinds[3] : choose(text, MECHANICAL, ELECTRICAL, [...kinds]);
    const isSum = has('сумм|общий|полный|итог|результ|total|[+]');
    return `${kind && !isSum ? kind : 'total'}_${has(elevation) ? 'elevation' : 'downtilt'}_deg`;
  }
  return has('<азим|<аз>|azim|bearing|<azi?>|направление(?! связи)|ориентац|direction|orientation|heading')
    ? 'azimuth_deg'
    : undefined;
}

function lossField(has: Has): Field | undefined {
  if (has('<кпд>|efficiency|коэф.* передачи')) return 'efficiency';
  if (!has('потер|затух|ослаблен|loss|attenuat')) return undefined;
  if (has('100 ?[мm]>')) return 'feeder_loss_db_per_100m';
  if (has('(дб|db) ?/ ?(1 ?)?[мm]>|per m(>|et)|погон|удельн|на (1 ?)?м(>|етр)')) return 'feeder_loss_db_per_m';
  const isPart = has(
    'джампер|jumper|комбайн|combin|разъем|соединит|connector|[дт]р?иплекс|дуплекс|plexer|фильтр|filter|делител|splitter|грозо|<tma>|<мшу>|проч|<доп|other|misc|addition',
  );
  return isPart && !has('сумм|общи|total|включая|с учет|incl') ? 'extra_loss_db' : 'loss_db';
}

function gainField(has: Has): Field | undefined {
  if (!has('усил(?!ител)|<к[.]? ?у[са]?>|<кнд>|gain|<[g]а?>|<дб[идi]>|<db[id]>')) return undefined;
  if (has('<мшу>|<tma>|<lna>|diversity')) return 'ignore';
  const [isotropic, dipole] = [has('дб ?[иi]>|db ?i>|изотроп|isotrop'), has('дб ?[дd]>|db ?d>|дипол|вибратор|dipole')];
  if (isotropic !== dipole) return isotropic ? 'gain_dbi' : 'gain_dbd';
  return has('<раз(>|ы|ах)|linear|times|отн[.]? ?ед') && !has('дб|<db') ? 'gain_linear' : 'gain';
}

function powerKind(has: Has): PowerKind | 'subcarrier_power' | undefined {
  if (has('<(rs|crs|ssb|sss|epre|cpich|pcpich|re)>|ref(erence)?[. ]*sig|pilot|пилот|поднесущ|subcarrier|опорного сигн'))
    return has('мощн|power|pwr|дбм|dbm|epre') ? 'subcarrier_power' : undefined;
  if (has('<эиим>|<eirp>|изотропно')) return 'eirp';
  if (has('<эим>|<erp>|(эффективн|эквивалентн).* (излуч|мощн)')) return 'erp';
  if (
    !has(
      '<мощ|power|pwr|<[pр] ?(вых|вх|прд|пер|макс|out|in|tx|max|ant)>|^[pр]>(?![.]?/)|<к?вт>|<дб ?(м|вт)>|<db[mw]>|<watt',
    )
  )
    return undefined;
  if (
    has(
      '(<вх|<in>|input).* ?(<ант|<ant|афу)|<на (антенн|входе(?! (афт|фидер|тракт|кабел)))|в антенн|подвод|(at|to|into) (the )?ant|ant\\S* (input|port power)|выходе (афт|фидер|тракт)|после (потер|афт|фидер)|с учетом потер|after .*loss|<[pр] ?вх>',
    )
  )
    return 'antenna_power';
  if (
    has(
      '(на|per|одного|каждого|/) ?(один |1 )?(порт|port|тракт>|канал mimo|branch|path|pipe)|port power|мощность порта',
    )
  )
    return 'port_power';
  return has('<сумм|<общая|<полная|total|<всех|на сектор|per sector|<σ') ? 'total_power' : 'power';
}

function powerField(has: Has): Field | undefined {
  const kind = powerKind(has);
  if (!kind || kind === 'subcarrier_power') return kind;
  const units = (['dbm', 'dbw', 'w'] as const).filter((unit) =>
    has({ dbm: '<дб ?м(вт)?>|<dbm>', dbw: '<дб ?вт>|<dbw>', w: '<[км]?вт>|ватт|<[km]?w>|watt' }[unit]),
  );
  return units.length === 1 ? `${kind}_${units[0]}` : kind;
}

function countField(has: Has): Field | undefined {
  if (has('mimo|<ports?>|<порт(ов|ы)>|(transmission|tx) (antennas|paths|branches)|<tx ?/ ?rx>$|<\\d*t\\d*r>'))
    return 'ports';
  if (!has(`${NUMBER_OF}|^(trx|tx|прд|carriers|несущие|каналы)s?$|^n ?(прд|пер|trx|tx)>|конфигурац|^config`))
    return undefined;
  if (has('несущ|carrier|канал|channel|частот>|номинал')) return 'carriers';
  if (has('передат|<прд>|<пер>|trx|transmit|<tx>|<rru>|блоков|модулей')) return 'count';
  if (has(`${ANTENNA}|сектор|sector`)) return 'antenna_count';
  return has('этаж|элемент|element|излучател|разъем|фидер|кабел|джампер') ? 'ignore' : 'count';
}

function heightField(text: string, has: Has): Field | undefined {
  if (
    !has(
      '<выс(>|от)|height|<hgt>|<ht>|^[hн]( ?(подв|уст|ант|ф|з|кр)\\p{L}*)?>|<agl>|<arl>|подвес|отметк|<отм>|rad\\S* cent|centerline|<acl>|altitude|elevation',
    )
  )
    return undefined;
  const ofAntenna = has(`подвес|установ|размещ|фаз|центр|${ANTENNA}`);
  if (has(SEA) && has(GROUND) && has('/|[(].*(мор|sea)')) return 'height_m';
  if (has(SEA) || has('(ground|site|terrain) elev|отметка (земли|рельеф|основани)|высота (земли|рельеф|местност)'))
    return ofAntenna || has('^(height|высота) (над|above)') ? 'height_above_sea_m' : 'ground_above_sea_m';
  if (
    has(
      '(высота|отметка|<[hн]>) (здани|кровли|крыши)|(building|roof|rooftop) (height|level)$|(building|roof) height|height of (the )?(building|roof)',
    )
  )
    return 'roof_height_m';
  if (
    has(
      'высота (опоры|мачты|башни|амс|трубост|сооруж)|(mast|tower|pole|support|structure) height|height of (the )?(mast|tower|pole)',
    )
  )
    return 'ignore';
  return (
    choose<Field>(text, GROUND, ROOF, [
      'height_m',
      'height_above_roof_m',
      'heights_ground_roof_m',
      'heights_roof_ground_m',
    ]) ?? 'height_m'
  );
}

function sizeField(has: Has): Field | undefined {
  const [length, diameter] = [has('<длин|length|<l>'), has('<диам|diam|[ø⌀]|^d>.*[мm]>')];
  if (has(FEEDER) && (length || diameter)) return length ? 'feeder_length_m' : 'ignore';
  if (has('волн|wave')) return length ? 'ignore' : undefined;
  if (has('<размер|габарит|<size|dimension|апертур') || (length && diameter))
    return has('горизонт') && !has('верт') ? 'ignore' : 'size_m';
  return diameter ? 'diameter_m' : length ? 'length_m' : undefined;
}

function placeField(text: string, has: Has): Field | undefined {
  const geographic = choose<Field>(text, LATITUDE, LONGITUDE, [
    'latitude',
    'longitude',
    'latitude_longitude',
    'longitude_latitude',
  ]);
  if (geographic) return geographic;
  const [x, y] = [has('<d?[xх]>|easting|восток|<east>'), has('<d?[yу]>(?! \\p{L}{3})|northing|<север>|<north>')];
  // Surveyors' X runs north: the compass word decides.
  const [east, north] = [has('восток|<east'), has('<север|<north')];
  if (east !== north) return east ? 'x_m' : 'y_m';
  if (x || y) return x && y ? 'x_y_m' : x ? 'x_m' : 'y_m';
  return has('координат|coordinat|<gps>|position')
    ? has('геогр|wgs|gps|гск')
      ? 'latitude_longitude'
      : 'x_y_m'
    : undefined;
}

function frequencyField(has: Has): Field | undefined {
  if (has('earfcn')) return 'earfcn';
  if (!has('<част(>|от)|<диап|freq|<bands?>|<[кмг]?гц>|<[kmg]?hz>|^f ?(прд|tx|раб)?>|полоса|номинал')) return undefined;
  return has('ггц|ghz') && !has('мгц|mhz') ? 'frequency_ghz' : 'frequency_mhz';
}

function textField(has: Has): Field | undefined {
  const TYPE = '<тип|модел|марка|<вид>|type|model';
  const rules: [Field, boolean][] = [
    ['note', has('примеч|коммент|comment|<notes?>|remark')],
    ['modulation', has('модуляц|modulation')],
    ['standard', has('стандарт|технолог|standard|technolog|<tech>|<rat>|system|систем')],
    ['operator', has('оператор|operator|владел|owner|принадлежн|организац')],
    ['address', has('адрес|address|место ?(установки|размещения|положение) (бс|прто|рэс|объект)')],
    ['status', has('статус|состояни|status|<active>|<state>|действие|этап')],
    ['mounting', has('креплен|место (установки|размещ)|размещение|тип (опоры|амс)|mount|^опора')],
    ['pattern', has('файл|pattern|<msi>')],
    ['ignore', has(`(${TYPE}).* (${FEEDER}|сектор|sector|площадк|site)|(${FEEDER}|sector|site|cell).* type`)],
    ['antenna_kind', has('(тип|вид|форма) (дн|диаграм)|направленност')],
    [
      'equipment',
      has(
        `(${TYPE}|наимен).* (передат|оборуд|прд|бс|рэс|rru)|оборудован|equipment|(transmitter|radio|rru|bts) (type|model)|^(рэс|rru|передатчик)$`,
      ),
    ],
    ['model', has(TYPE)],
    ['sector', has('сектор|<сект>|sector|<cell|<сот[аы]>|^transmitter( name)?$')],
    [
      'id',
      has(
        `(${NAME}).*(${ANTENNA})|(${ANTENNA}).*(${NAME})|^антенн[аы]$|^ant(enna)?[.]?$|^(id|обозначение|поз[.]?|позиция)$`,
      ),
    ],
    [
      'station',
      has(
        `(${NAME}).*(<бс>|<bs>|станци|объект|площадк|<прто>|site|<bts>)|^(бс|bs|bts|site|station|объект|площадка|прто|(базовая )?станция|[eg]? ?node ?b)( ?(${NAME}))?$`,
      ),
    ],
    ['row_number', has('^(№|#|no[.]?|n|nr[.]?|номер)$|^(№+|n|номер)? ?п ?[/.] ?п|№ ?пп>')],
  ];
  return rules.find(([, holds]) => holds)?.[0];
}

export function fieldOf(title: string): Field | undefined {
  const exact = FIELDS.find((field) => field === title.trim());
  const text = plainWords(title);
  if (!text || exact) return exact;
  const has: Has = (source) => rule(source).test(text);
  const subject = plainWords(title.replace(/[,(].*/s, ''));
  if (rule(IRRELEVANT).test(subject) && !has('^(мощ|част|высот|азим|коэф|усил|кол)')) return 'ignore';
  if (has(RECEIVE) && !has(TRANSMIT) && !has('приемо')) return 'ignore';
  // What a title starts with is its subject: «мощность с учётом потерь» is no loss, «число несущих частот» no frequency.
  const lead =
    has('^(\\S+ ){0,2}(мощ|power|эи?им|ei?rp)') && !has(`^(\\S+ )?(${NUMBER_OF}|потер|loss|коэф|ширин|уров)`)
      ? powerField(has)
      : undefined;
  const isLabel = has(`^(<тип|модел|марка|примеч|коммент|адрес|файл)`) && !has('<[мm]>');
  return (
    lead ??
    (isLabel ? textField(has) : undefined) ??
    beamField(text, has) ??
    directionField(text, has) ??
    lossField(has) ??
    gainField(has) ??
    countField(has) ??
    powerField(has) ??
    (has('<размер|габарит|<size|dimension') ? sizeField(has) : undefined) ??
    heightField(text, has) ??
    sizeField(has) ??
    frequencyField(has) ??
    placeField(text, has) ??
    textField(has)
  );
}
