/**
 * What a column holds, as two tables of clues and one rule. A field is a candidate if a row of NAMES holds for it. Its score
 * is its best such row, plus every row of HINTS that holds for it. The highest score wins, and the order of rows does not matter.
 */

import { maxOf, sumOf } from '../../base/numbers.js';
import type { Harmless } from '../ledger.js';
import { numbersIn } from '../row/cells.js';
import { isStandardName } from './bands.js';
import { after, all, any, before, beside, type Clue, everyCell, type Evidence, figuresOf, hasCells } from './clues.js';
import { holds, inGroup, inSubject, no, someFigure, titled } from './clues.js';
import { type Field, FIELDS, POWER_KINDS } from './fields.js';
import { isFigure } from './table.js';
import { plainWords } from './words.js';

export const MECHANICAL =
  '<мех|<mech|<m[- .]?(down)?tilt|tilt[- _]m>|<мун>|<mdt>|<mt>|<м>.*<э>|<э>.*<м>|<m ?/ ?e>|<e ?/ ?m>|физич';
export const ELECTRICAL =
  '<эл|<elec|<el>|<e[- .]?(down)?tilt|tilt[- _]e>|<эун>|<edt>|<et>|<ret>|<м>.*<э>|<э>.*<м>|<m ?/ ?e>|<e ?/ ?m>|<цифр|digital';
const HORIZONTAL = '<гор|<hor|азим|azim|<az>|<[hг]>|<hbw|<h-?(hp)?bw|<гп>|[2δ]φ';
const VERTICAL =
  '<верт|<ver|угл(у|а) мест|угломест|<elev|<el>|<[vв]>(?! (гор|верт|азим|плоск|град))|<vbw|<v-?(hp)?bw|<вп>';
const ROOF = 'кровл|<кр>|крыш|roof|<arl>|опорн|покрыти|перекрыт|площадк';
const GROUND = '<зем|грунт|ground|<agl>|<у\\.? ?з>';
const SEA = 'мор[яе]|<amsl>|<asl>|sea level|абсолютн|балтийск|altitude';
export const RECEIVE = '<прием|<прм>|<rx>|recei|recep|uplink|<ul>';
export const TRANSMIT = 'передач|передат|<прд>|<tx>|transmi|downlink|<dl>|излуч';
const ANTENNA = '<ант|<ant|<афу>';
const FEEDER = 'фидер|кабел|<афт>|feeder|cable|волновод|джампер|jumper';
const NUMBER_OF = '<кол(>|-|ич)|<к-во|<числ|count>|<qty|quantity|<(number|num|nb|no)[.]? of|# ?of|<num>|<шт>';
const NAME = '№|#|номер|<no>|<n>|<id>|name|number|<код|<code|назван|наимен|<имя|обознач|идентиф';
const TYPE = '<тип|модел|марка|<вид>|type|model';
const LATITUDE = 'широт|<lat|<с[.] ?ш>|<сш>';
const LONGITUDE = 'долгот|<lon|<lng>|<в[.] ?д>|<вд>';
const [X, Y] = ['<d?[xх]>|easting|восток|<east>', '<d?[yу]>(?! \\p{L}{3})|northing|<север>|<north>'];
const [EAST, NORTH] = ['восток|<east', '<север|<north'];
const [DBM, DBW, WATTS] = ['<дб ?м(вт)?>|<dbm>', '<дб ?вт>|<dbw>', '<[км]?вт>|ватт|<[km]?w>|watt'];
const [ISOTROPIC, DIPOLE] = ['дб ?[иi]>|db ?i>|изотроп|isotrop', 'дб ?[дd]>|db ?d>|дипол|вибратор|dipole'];
const [LENGTH, DIAMETER, SIZE] = ['<длин|length|<l>', '<диам|diam|[ø⌀]|^d>.*[мm]>', '<размер|габарит|<size|dimension'];
const SMALL_UNIT = '<[мс]м>|<[mc]m>';
const SUM = 'сумм|общий|полный|итог|результ|total|[+]';

/** Figures that planning tools and forms carry, and the field does not depend on. */
const IRRELEVANT =
  'поляриз|polari[sz]|ксв|vswr|noise|шум|чувствит|sensitiv|<(pci|lac|tac|rac|bsic|bcch|psc|ci|cid|eci|mcc|mnc|rsi|prach|uarfcn|arfcn)>|scrambl|' +
  'ширина (полосы|канала|спектра)|полос[аы] (сигнала|канала)|band ?width|<дата|<date|<год>|year|режим(?!.*mimo)|время|масса|<вес>|weight|' +
  'класс изл|регион|region|област|потребл|питани|consum|серийн|инвентар|разрешени|скорост|пропускн|дальност|расстояни|протяжен|<сзз>|<зоз>|<ппэ>|<пду>|' +
  'программ|пролет|интервал|(body|penetration|indoor|building|path|clutter) loss|потери (в теле|на проник|на трасс)|margin';
const FAR_END = 'ответн|корреспонд|far.end|remote (ant|site)';
const ELEVATION = 'уг(ол|лы|ла|\\.)? ?мест|<ум>|возвышени|elevation.*(angle|°|deg)|^elevation$|(mech|elec).* elevation';
const TILT = `накл|склонени|tilt|тилт|<[мэ]ун>|<[me]dt>|<ret>|<[me]t>|^(мех|эл)\\S* угол|угол (мех|эл)|${ELEVATION}`;
const AZIMUTH =
  '<азим|<аз>|azim|bearing|<azi?>|направление(?! связи)|ориентац|direction|orientation|heading|^φ(,|$| \\()';
const BEAMWIDTH = any(
  'ширин.* (дн|диаграм|луч|лепест|гл)|<шдн|раскрыв|раствор|beam ?width|<hpbw|<[hv]-?(hp)?bw>|[hv] bw>|<bw>.*(°|deg|hor|ver|<[hv]>)|сектор излуч|[2δ][θφ]',
  all('<θ', no(TILT)),
  all(
    '<дн>|ширин|диаграм|width',
    'гор|верт|<hor|<ver',
    no('наклон|максимум|направление|азимут>|размер|файл|<мм>|<mm>'),
  ),
);
const LOSS = 'потер|затух|ослаблен|loss|attenuat';
const PART_OF_LINE =
  'джампер|jumper|<мост|комбайн|combin|разъем|соединит|connector|[дт]р?иплекс|дуплекс|plexer|фильтр|filter|делител|splitter|грозо|<tma>|<мшу>|проч|<доп|other|misc|addition';
const GAIN = 'усил(?!ител)|<к[.]? ?у[са]?>|<кнд>|gain|<[g]а?>|<дб[идi]>|<db[id]>';
const SUBCARRIER =
  '<(rs|crs|ssb|sss|epre|cpich|pcpich|re)>|ref(erence)?[. ]*sig|pilot|пилот|поднесущ|subcarrier|опорного сигн';
const [EIRP, ERP] = ['<эиим>|<eirp>|изотропно', '<эим>|<erp>|(эффективн|эквивалентн).* (излуч|мощн)'];
const POWER = `<мощ|power|pwr|<[pр] ?(вых|вх|прд|пер|макс|out|in|tx|max|ant)>|^[pр]>(?![.]?/)|<к?вт>|<дб ?(м|вт)>|<db[mw]>|<watt|${EIRP}|${ERP}`;
/** «Мощность с учётом потерь» is no loss. */
const POWER_FIRST = all(
  '^(\\S+ ){0,2}(мощ|power|эи?им|ei?rp)',
  no(`^(\\S+ )?(${NUMBER_OF}|потер|loss|коэф|ширин|уров)`),
);
const AT_ANTENNA =
  '(<вх|<in>|input).* ?(<ант|<ant|афу)|<на (антенн|входе(?! (афт|фидер|тракт|кабел)))|в антенн|подвод|(at|to|into) (the )?ant|ant\\S* (input|port power)|' +
  'выходе (афт|фидер|тракт)|после (потер|афт|фидер)|с учетом потер|after .*loss|<[pр] ?вх>';
const PER_PORT =
  '(на|per|одного|каждого|/) ?(один |1 )?(порт|port|тракт>|канал mimo|branch|path|pipe)|port power|мощность порта';
const COUNT = `${NUMBER_OF}|^(trx|tx|прд|carriers|несущие|каналы)s?$|^n ?(прд|пер|trx|tx)>|конфигурац|^config`;
const OF_TRANSMITTERS = 'передат|<прд>|<пер>|trx|transmit|<tx>|<rru>|блоков|модулей';
const HEIGHT =
  '<выс(>|от)|height|<hgt>|<ht>|^[hн]( ?(подв|уст|ант|ф|з|кр)\\p{L}*)?>|<agl>|<arl>|подвес|отметк|<отм>|rad\\S* cent|centerline|<acl>|altitude|elevation';
const MOUNTING = `подвес|установ|размещ|фаз|центр`;
const OVER_SEA = `${SEA}|(ground|site|terrain) elev|отметка (земли|рельеф|основани)|высота (земли|рельеф|местност)`;
const OF_BUILDING =
  '(высота|отметка|<[hн]>) (здани|кровли|крыши)|(building|roof|rooftop) (height|level)$|(building|roof) height|height of (the )?(building|roof)';
const OF_MAST =
  'высота (опоры|мачты|башни|амс|трубост|сооруж)|(mast|tower|pole|support|structure) height|height of (the )?(mast|tower|pole)';
const FREQUENCY = '<част(>|от)|<диап|freq|<bands?>|<[кмг]?гц>|<[kmg]?hz>|^f ?(прд|tx|раб)?>|полоса|номинал|<твк>';
const COORDINATES = 'координат|coordinat|<gps>|position';
const EQUIPMENT = `(${TYPE}|наимен).* (передат|оборуд|прд|бс|рэс|rru)|оборудован|радио(модул|блок)|equipment|(transmitter|radio|rru|bts) (type|model)|^(рэс|rru|передатчик)$`;
const ID = `(${NAME}).*(${ANTENNA})|(${ANTENNA}).*(${NAME})|^антенн[аы]$|^ant(enna)?[.]?$|^(id|обозначение|поз[.]?|позиция)$`;
const STATION = `(${NAME}).*(<бс>|<bs>|станци|объект|площадк|<прто>|site|<bts>)|^(бс|bs|bts|site|station|объект|площадка|прто|(базовая )?станция|[eg]? ?node ?b)( ?(${NAME}))?$`;
const ROW_NUMBER = '^(№|#|no[.]?|n|nr[.]?|номер)$|^(№+|n|номер)? ?п ?[/.] ?п|№ ?пп>';

/** A1, 2, А-3, РРС1, 1.2, 1SC, «Антенна 4». A model's name is longer, or has more digits. */
const areIds = everyCell((cell) =>
  cell
    .split(/\s*[/;,]\s*/)
    .every((part) =>
      /^((антенна|antenna|ant|сектор|sector)\.?\s*№?\s*|\p{L}{0,3}[ _-]?)\d{1,2}([._-]\d{1,2}){0,2}\p{L}{0,2}\.?$|^0?\d{3}$|^\p{L}$/iu.test(
        part,
      ),
    ),
);
const namesModels = all(ID, hasCells, no(areIds), no('№|#|номер|<no>|<id>|number|обознач|поз'));
const areDegrees = everyCell(/°|^[NEСВ]? ?\d{2,3}([.,]\d{4,}|\s\d\d?\s\d\d?)/u);
const areBigDegrees = all(areDegrees, (column) => figuresOf(column)[0] > 19 && figuresOf(column)[0] <= 180);
const inUnit = (units: string): Clue => everyCell(new RegExp(`^[-+\\d\\s.,x×х*/]+(${units})$`, 'i'));

/** No antenna is longer, and no mast is lower. */
const LONGEST_ANTENNA_M = 3.5;

const meanOf = (column: Evidence): number => sumOf(figuresOf(column), Number) / figuresOf(column).length;

/** Of two widths with no plane, the greater is horizontal. Of one, a sector's or a dish's is. */
function isWider(column: Evidence): boolean {
  const twins = column.others.filter(({ field }) => field === 'beamwidth');
  return twins.length === 1 ? meanOf(column) >= meanOf(twins[0]) : meanOf(column) >= 25 || meanOf(column) < 3;
}

/** A column that is left out has its reason for a meaning. */
export type Meaning = Field | `ignore_${Extract<Harmless, 'no_bearing' | 'receiving' | 'far_end'>}`;

const MEANINGS: Meaning[] = [
  ...FIELDS,
  ...POWER_KINDS,
  'gain',
  'beamwidth',
  'subcarrier_power',
  'ignore_no_bearing',
  'ignore_receiving',
  'ignore_far_end',
];

/** A meaning or a family of them, its points, and the clues that must all hold. */
export type TitleRow = [meanings: Meaning | RegExp, points: number, ...clues: Clue[]];

const POWERS = /^((total_|antenna_|port_)?power|ei?rp)/;
const TILTS = /^(?!azimuth).*(tilt|elevation)/;
const HEIGHTS = /^(height|ground_above|roof_height)/;
const GAINS = /^gain/;
const TEXTS =
  /^(note|modulation|standard|operator|address|status|mounting|pattern|antenna_kind|equipment|model|sector|id|station|row_number)$/;

/** The more exact a quantity's words are, the more points they have: «ширина ДН по азимуту» is no azimuth. */
export const NAMES: TitleRow[] = [
  ['repetition_hz', 940, 'частот.* (повтор|следован)|<prf>|repetition (freq|rate)'],
  ['pulse_width_us', 935, '(длительн|ширина).* импульс|pulse (width|length|duration)'],
  ['rotation', 930, 'вращени|об ?/ ?мин|<rpm>|rotation'],
  ['ignore_no_bearing', 920, inSubject(IRRELEVANT), no('^(мощ|част|высот|азим|коэф|усил|кол)')],
  ['ignore_far_end', 910, FAR_END, no(all(`^(азим|azim|угол)|${AZIMUTH}`, any(no(hasCells), everyCell(isFigure))))],
  ['ignore_receiving', 900, RECEIVE, no(TRANSMIT), no('приемо')],
  ['subcarrier_power', 890, SUBCARRIER, POWER_FIRST],
  [POWERS, 860, POWER, POWER_FIRST],
  ['ignore_no_bearing', 855, '^(<тип|модел|марка)', inGroup(FEEDER), no('<[мm]>')],
  ['front_to_back_db', 730, 'защитного действия|<кзд>|front.?to.?back|<f ?/ ?b>|<fbr>|задн.* (излуч|лепест)'],
  [/beamwidth/, 700, BEAMWIDTH],
  [TILTS, 670, TILT],
  ['azimuth_deg', 650, AZIMUTH, any(no(hasCells), '<аз|az', no(everyCell(/^\p{L}{2}\D*\d{2}\S\d{2}|^на \p{Lu}{2}/u)))],
  ['efficiency', 630, '<кпд>|efficiency|коэф.* передачи'],
  [/loss_db/, 600, LOSS],
  ['ignore_receiving', 580, GAIN, '<мшу>|<tma>|<lna>|diversity'],
  [GAINS, 550, GAIN],
  ['ports', 530, 'mimo|<ports?>|<порт(ов|ы)>|(transmission|tx) (antennas|paths|branches)|<tx ?/ ?rx>$|<\\d*t\\d*r>'],
  ['carriers', 525, COUNT, 'несущ|carrier|канал|channel|частот>|номинал'],
  ['count', 520, COUNT, OF_TRANSMITTERS],
  [
    'antenna_count',
    515,
    COUNT,
    any(`${ANTENNA}|сектор|sector`, all(after(titled(/^model/)), beside(titled(/^count/), OF_TRANSMITTERS))),
  ],
  ['ignore_no_bearing', 510, COUNT, 'этаж|элемент|element|излучател|разъем|фидер|кабел|джампер'],
  ['count', 500, COUNT],
  ['subcarrier_power', 480, SUBCARRIER, 'мощн|power|pwr|дбм|dbm|epre'],
  [POWERS, 450, POWER, no(SUBCARRIER)],
  ['ignore_no_bearing', 440, SIZE, any(FEEDER, all('горизонт', no('верт')))],
  ['size_m', 435, SIZE],
  ['ignore_no_bearing', 430, HEIGHT, OF_MAST, no(OVER_SEA), no(OF_BUILDING)],
  [
    'length_m',
    425,
    titled(/^height_m/),
    no(`${MOUNTING}|<зем|ground|<agl>`),
    beside(titled(/^height/)),
    any(SMALL_UNIT, no(someFigure((value) => value > LONGEST_ANTENNA_M))),
  ],
  [HEIGHTS, 400, HEIGHT],
  ['feeder_length_m', 380, LENGTH, FEEDER],
  ['ignore_no_bearing', 375, any(all(DIAMETER, FEEDER), all(LENGTH, 'волн|wave'))],
  ['size_m', 370, any('апертур', all(LENGTH, DIAMETER))],
  [
    'feeder_length_m',
    365,
    LENGTH,
    no(inGroup(`${ANTENNA}|${SMALL_UNIT}`)),
    any(
      inGroup(FEEDER),
      after(inGroup(FEEDER)),
      someFigure((value) => value > LONGEST_ANTENNA_M && value < 200),
    ),
  ],
  ['diameter_m', 360, DIAMETER],
  ['length_m', 350, LENGTH],
  ['earfcn', 320, 'earfcn'],
  ['frequency_ghz', 310, 'ггц|ghz', no('мгц|mhz')],
  ['frequency_mhz', 300, FREQUENCY],
  ['latitude_longitude', 290, before(LATITUDE, LONGITUDE)],
  ['longitude_latitude', 289, before(LONGITUDE, LATITUDE)],
  ['latitude', 285, any(LATITUDE, all(titled(/^y_m/), areBigDegrees, beside(titled(/^x_m/), areBigDegrees)))],
  ['longitude', 284, any(LONGITUDE, all(titled(/^x_m/), areBigDegrees, beside(titled(/^y_m/), areBigDegrees)))],
  ['latitude_longitude', 280, titled(/^x_y/), areDegrees],
  // Surveyors' X runs north, so the compass word decides.
  ['x_m', 275, EAST, no(NORTH)],
  ['y_m', 275, NORTH, no(EAST)],
  ['x_y_m', 270, X, Y],
  ['x_m', 265, X],
  ['y_m', 265, Y],
  ['latitude_longitude', 255, COORDINATES, 'геогр|wgs|gps|гск'],
  ['x_y_m', 250, COORDINATES],
  ['note', 200, 'примеч|коммент|comment|<notes?>|remark'],
  ['modulation', 195, 'модуляц|modulation'],
  [
    'standard',
    190,
    any(
      'стандарт|технолог|standard|technolog|<tech>|<rat>|system|систем',
      all(`${TYPE}|${EQUIPMENT}|${ID}`, everyCell(isStandardName), no(beside(titled(/^standard/)))),
    ),
  ],
  ['operator', 185, 'оператор|operator|владел|owner|принадлежн|организац'],
  ['address', 180, 'адрес|address|место ?(установки|размещения|положение) (бс|прто|рэс|объект)'],
  ['status', 175, 'статус|состояни|status|<active>|<state>|действие|этап'],
  ['mounting', 170, 'креплен|место (установки|размещ)|размещение|тип (опоры|амс)|mount|^опора'],
  ['pattern', 165, 'файл|pattern|<msi>'],
  ['ignore_no_bearing', 160, `(${TYPE}).* (${FEEDER}|сектор|sector|площадк|site)|(${FEEDER}|sector|site|cell).* type`],
  [
    'antenna_kind',
    155,
    any(
      '(тип|вид|форма) (дн|диаграм)|направленност',
      all(TYPE, ANTENNA, no('модел|марка|model'), beside(titled(/^model/), ANTENNA, 'модел|марка|model')),
    ),
  ],
  // A bare «Тип» beside «Тип антенны» is the transmitter's.
  ['equipment', 150, any(EQUIPMENT, all(TYPE, no(ANTENNA), beside(titled(/^model/), ANTENNA)))],
  ['model', 145, TYPE],
  [
    'sector',
    140,
    any('сектор|<сект>|sector|<cell|<сот[аы]>|^transmitter( name)?$', all(namesModels, beside(titled(/^model/)))),
  ],
  ['model', 135, namesModels],
  ['id', 130, any(ID, all(ROW_NUMBER, areIds, everyCell(/\p{L}/u), no(beside(titled(/^id/)))))],
  ['station', 125, STATION],
  ['row_number', 120, ROW_NUMBER],
  // Where the title says nothing, the cells may.
  [POWERS, 60, inUnit('к?вт|дб ?(м|вт)|db[mw]')],
  ['frequency_mhz', 60, inUnit('[кмгkmg](гц|hz)')],
  [GAINS, 60, inUnit('дб[ид]|db[id]')],
  ['standard', 55, everyCell(isStandardName)],
  ['ports', 55, everyCell(/^\d+t\d+r$/i)],
  ['sector', 54, everyCell(/^(сектор|sector)\s*№?\s*\d+$/i)],
  ['id', 53, areIds, everyCell(/^(ант|ant|[aа][ -]?\d|ррс)/i)],
  ['model', 50, hasCells, '^(назван|наимен|name|производит|vendor)', no(beside(titled(/^model/)))],
];

/** These choose within a family. A row with no clue marks the family's plain member. */
export const HINTS: TitleRow[] = [
  // A title that starts as a label does is one, whatever quantity it goes on to name.
  [TEXTS, 650, '^(<тип|модел|марка|примеч|коммент|адрес|файл)', no('<[мm]>')],

  [/^power/, 3],
  [/^total_power/, 6, '<сумм|<общая|<полная|total|<всех|на сектор|per sector|<σ'],
  [
    /^port_power/,
    9,
    any(
      PER_PORT,
      all('(на|per) (один |1 )?(канал|channel|tx)', beside(titled(/^ports/)), no(beside(titled(/^carriers/)))),
    ),
  ],
  [/^antenna_power/, 12, AT_ANTENNA],
  [/^erp/, 15, ERP],
  [/^eirp/, 18, EIRP],
  [/(power|rp)$/, 1],
  [/_dbm$/, 2, DBM, no(DBW), no(WATTS)],
  [/_dbw$/, 2, DBW, no(DBM)],
  [/_w$/, 2, WATTS, no(DBM), no(DBW)],

  ['beamwidth', 1, no(hasCells)],
  ['vertical_beamwidth_deg', 0.5],
  ['horizontal_beamwidth_deg', 2, titled(/^beamwidth/), isWider],
  [
    'horizontal_vertical_beamwidth_deg',
    3,
    titled(/^beamwidth/),
    ({ cells }) => cells.some((cell) => numbersIn(cell).length === 2),
  ],
  ['horizontal_beamwidth_deg', 5, HORIZONTAL],
  ['vertical_beamwidth_deg', 5, VERTICAL],
  ['horizontal_vertical_beamwidth_deg', 10, before(HORIZONTAL, VERTICAL)],
  ['vertical_horizontal_beamwidth_deg', 9, before(VERTICAL, HORIZONTAL)],

  [/downtilt/, 0.5],
  [/elevation/, 1, ELEVATION],
  [/^total_.*deg/, 2],
  [/^mechanical_(down|elev)/, 4, MECHANICAL],
  [/^electrical_(down|elev)/, 4, ELECTRICAL],
  [/^mechanical_electrical/, 8, before(MECHANICAL, ELECTRICAL), no('<э>.*<м>|<e ?/ ?m>')],
  [/^electrical_mechanical/, 6, before(ELECTRICAL, MECHANICAL)],
  [/^total_.*deg/, 10, SUM],

  ['loss_db', 1],
  ['extra_loss_db', 2, PART_OF_LINE, no('сумм|общи|total|включая|с учет|incl')],
  ['feeder_loss_db_per_m', 3, '(дб|db) ?/ ?(1 ?)?[мm]>|per m(>|et)|погон|удельн|на (1 ?)?м(>|етр)'],
  ['feeder_loss_db_per_100m', 4, '100 ?[мm]>'],

  ['gain', 1],
  ['gain_linear', 2, '<раз(>|ы|ах)|linear|times|отн[.]? ?ед', no('дб|<db')],
  ['gain_dbi', 3, ISOTROPIC, no(DIPOLE)],
  ['gain_dbd', 3, DIPOLE, no(ISOTROPIC)],

  ['height_m', 1],
  ['height_above_roof_m', 2, ROOF],
  ['heights_ground_roof_m', 4, before(GROUND, ROOF)],
  ['heights_roof_ground_m', 3, before(ROOF, GROUND)],
  ['roof_height_m', 5, OF_BUILDING],
  ['ground_above_sea_m', 6, OVER_SEA],
  ['height_above_sea_m', 7, OVER_SEA, `${MOUNTING}|${ANTENNA}|^(height|высота) (над|above)`],
  ['height_m', 10, SEA, GROUND, '/|[(].*(мор|sea)'],
];

const isFor = (meanings: TitleRow[0], meaning: Meaning): boolean =>
  typeof meanings === 'string' ? meanings === meaning : meanings.test(meaning);

/** Undefined where nothing names the column. `names` and `hints` are there for a test of their order. */
export function meaningOf(column: Evidence, names = NAMES, hints = HINTS): Meaning | undefined {
  const holding = (rows: TitleRow[]): TitleRow[] => rows.filter(([, , ...clues]) => holds(all(...clues), column));
  const named = holding(names);
  const hinted = named.length > 0 ? holding(hints) : [];
  const scoreOf = (meaning: Meaning): number =>
    maxOf(named, ([meanings, points]) => (isFor(meanings, meaning) ? points : -Infinity)) +
    sumOf(hinted, ([meanings, points]) => (isFor(meanings, meaning) ? points : 0));
  const scores = named.length > 0 ? MEANINGS.map(scoreOf) : [];
  return MEANINGS[scores.indexOf(Math.max(...scores))];
}

export const asField = (meaning: Meaning | undefined): Field | undefined =>
  meaning?.startsWith('ignore') ? 'ignore' : (meaning as Field | undefined);

export const exactField = (title: string): Field | undefined => FIELDS.find((field) => field === title.trim());

export const titleAlone = (title: string): Evidence => ({
  text: plainWords(title),
  title: plainWords(title),
  cells: [],
  others: [],
});

/** By a title alone. */
export const fieldOf = (title: string): Field | undefined => exactField(title) ?? asField(meaningOf(titleAlone(title)));
