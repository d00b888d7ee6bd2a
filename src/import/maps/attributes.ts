/** What a building's attributes say, under the names that OpenStreetMap, the cadastre and Russian GIS give them. */

import { groupBy } from '../../base/lists.js';
import { round } from '../../base/numbers.js';
import { refuse } from '../../base/problem.js';
import { doubted, type Fate, ignored, type Ledger, used } from '../ledger.js';
import type { Feature, MapFile, Tags } from './features.js';
import { kindByMarks, kindInWords, STOREY_M } from './heights.js';
import type { MapBuilding } from './surroundings.js';

/** Of a part of a building, or counted from something other than the ground. */
const OTHER_MEASURE =
  /under|подз[её]?м|подвал|(^|[^a-z])min|мин|^roof:|^source|^level(:ref)?$|^maxheight|^addr:|admin_|area|площ|material|потол|ceiling|^(floor|storey|level)_?h|высота.?эт|absol|абс|amsl|sea|base|ground_?(h|el|lev)|земл|zeml|(^|_)(зем|zem)$|^h_?(эт|et)|^ele$|type|тип|date|src|color|colour/;
const LEVELS_KEY =
  /level|floor|stor(e?y|ie)|lvl|flr|этаж|[ei]ta[zjg]|(^|[^\p{L}])(эт|et)($|[^\p{L}])|кол.?эт|kol.?et|^building_l$/u;
const HEIGHT_KEY = /height|hei?gh?t|hgt|высот|v[yi]sot|(^|[^\p{L}])(h|выс|agl)($|[^\p{L}])/u;
const TEXT_KEYS = {
  kind: ['building', 'building:part', 'amenity'],
  use: ['use', 'purpose', 'назначение', 'назнач', 'naznach', 'nazn', 'назн', 'тип', 'type', 'tip', 'вид'],
  name: ['name', 'название', 'наименование', 'building_name'],
  address: ['address', 'адрес', 'adres', 'addr', 'readable_address'],
  street: ['addr:street', 'addr_stree', 'a_strt', 'street', 'улица', 'ulica', 'ulitsa'],
  house: [
    'addr:housenumber',
    'addr_house',
    'a_hsnmbr',
    'housenumber',
    'house',
    'дом',
    'dom',
    'номер_дома',
    'номер дома',
    'nom_doma',
  ],
  words: ['description', 'descr', 'описание', 'примечание', 'note', 'label', 'text', 'подпись', 'podpis'],
  roof: ['roof:shape', 'roof:levels', 'roof:height'],
};

/** A survey may give the ground's and the roof's elevations, and no height. */
const [GROUND_KEY, ROOF_KEY] = [/земл|zeml|(^|_)(зем|zem)$|ground_?(h|z|el)/, /кров|krov|крыш|krysh|roof_?(z|el)/];

const keysOf = (tags: Tags, kind: RegExp): string[] =>
  Object.keys(tags).filter(
    (key) => kind.test(key) && !OTHER_MEASURE.test(key) && (kind === HEIGHT_KEY || !HEIGHT_KEY.test(key)),
  );

/** The largest figure of «12», «12,5 м», «9;12» or «40 ft». Zero and less are mistakes, and say nothing. */
function figureIn(text: string | undefined, most: number): number | undefined {
  if (!text || text.trim().startsWith('-')) return undefined;
  const figures = (text.match(/\d+([.,]\d+)?/g) ?? []).map((digits) => Number(digits.replace(',', '.')));
  const value = /ft|feet|'/.test(text) ? figures[0] * 0.3048 : Math.max(...figures);
  return value > 0 && value <= most ? value : undefined;
}

/** «9,12» lists two wings' levels; only «2,5» and «9,0» are fractions. */
const levelsIn = (text: string | undefined): number | undefined => figureIn(text?.replace(/,(?!(5|0+)$)/g, ';'), 170);

const highestOf = (values: (number | undefined)[]): number | undefined =>
  Math.max(0, ...values.map((value) => value ?? 0)) || undefined;

/** «>4», «5+» and «от 9» give only the least that it can be. */
const LOWER_BOUND = /[>≥]|\+\s*$|более|свыше|выше|больше|от\s*\d+\s*(эт\S*|м)?$|over|more|above/i;
/** «17-этажный», «17 этажей», «этажность: 17», «17КЖ» or a bare «17 эт.». Any other storey may be a tenant's own. */
const COUNT_IN_WORDS =
  /(\d+)[ -]?(?:х|ти|ми)?[ -]?(?:этажн|этажей|storeys?|floors)|(?:этажность|этажей|levels|floors|storeys)\D{0,6}(\d+)|(?:^|дом|ж\/д|здание)[ ,(]*(\d+)[ -]?(?:эт\.?|этажа|[кдм]?[жн])\)?(?:$|[,;])/gi;
const STOREY_IN_PASSING = /(\d+)[ -]?(?:[ймх]|ом)?[ -]?эт(?:аж|\.|\s|$)|этаж\S*\s*(\d+)/gi;
const HEIGHT_IN_WORDS = /(?:высот[аоы]й?|height|(?<!\p{L})h\s*=)\D{0,12}(\d[\d.,]*)/giu;

/** A surveyor's «9КЖ» or «5-12КН», under whatever name. */
const SURVEY_MARK = /^\d\d?(-\d\d?)* ?[кдм][жн]$/i;
/** «ETAZH: 9», as a line of a description. */
const NAMED_FIGURE = /([\p{L}_]{2,30})\s*[:=]\s*(\d[\d.,]*)/gu;

export function describedBy(tags: Tags): Omit<MapBuilding, 'id' | 'outline' | 'courtyards'> {
  const first = (keys: string[]): string | undefined => keys.map((key) => tags[key]).find(Boolean);
  const [shape, roofLevels] = [tags['roof:shape'], figureIn(tags['roof:levels'], 10)];
  const words = [...TEXT_KEYS.name, ...TEXT_KEYS.words].flatMap(
    (key) =>
      tags[key]
        ?.replace(/<[^>]*>|\s+/g, ' ')
        .replace(/ +/g, ' ')
        .trim() ?? [],
  );
  const inWords = (pattern: RegExp): string[] =>
    words.flatMap((text) => [...text.matchAll(pattern)].flatMap((found) => found.slice(1).filter(Boolean)));
  const inLines = words.flatMap((text) => [...text.matchAll(NAMED_FIGURE)]);
  // «Этаж: 2» may be a tenant's own.
  const figures = {
    ...Object.fromEntries(inLines.map(([, key, value]) => [key.toLowerCase(), value])),
    этаж: undefined,
    ...tags,
  };
  const [groundKey, roofKey] = [GROUND_KEY, ROOF_KEY].map((kind) =>
    Object.keys(tags).find((key) => kind.test(key) && !key.startsWith(LEFT_OUT) && tags[key]),
  );
  const [groundM, roofM] = [groundKey, roofKey].map((key) => figureIn(key && tags[key], 5000));
  // Beside the ground's elevation, a roof's figure that is greater is an elevation too.
  const isElevation = (key: string): boolean => key === roofKey && roofM! > groundM!;
  const [heights, counts] = [HEIGHT_KEY, LEVELS_KEY].map((kind) =>
    keysOf(figures, kind).flatMap((key) => (isElevation(key) ? [] : ((figures as Tags)[key] ?? []))),
  );
  const marks = Object.keys(tags).flatMap((key) =>
    !key.startsWith(LEFT_OUT) && SURVEY_MARK.test(tags[key] ?? '') ? tags[key]! : [],
  );
  const heightM = highestOf([...heights, ...inWords(HEIGHT_IN_WORDS)].map((text) => figureIn(text, 999)));
  const levels = highestOf([...counts, ...marks, ...inWords(COUNT_IN_WORDS)].map(levelsIn));
  const inPassing = highestOf(inWords(STOREY_IN_PASSING).map(levelsIn));
  const byElevationsM =
    roofM! > groundM! && !(heightM! >= round(roofM! - groundM!, 2)) ? round(roofM! - groundM!, 2) : undefined;
  const kind = first(['building', 'building:part']) ?? 'yes';
  const [street, house, address] = [TEXT_KEYS.street, TEXT_KEYS.house, TEXT_KEYS.address].map(first);
  const byUse = tags.amenity ?? kindInWords(first(TEXT_KEYS.use));
  const byWords = byUse === 'yes' ? kindByMarks(marks.map((mark) => mark.at(-1)!)) : byUse;
  return {
    kind: /^(yes|y|1|true|да)$/i.test(kind) ? byWords : kind,
    heightM: byElevationsM ?? heightM,
    isUnsure: byElevationsM !== undefined || heights.some((text) => figureIn(text, 999)! < heightM! - STOREY_M),
    levels: highestOf([levels, inPassing]),
    isLeast:
      [...heights, ...counts].some((text) => LOWER_BOUND.test(text)) ||
      (inPassing! > (levels ?? 0) && !(heightM! > STOREY_M * inPassing!)),
    name: first(TEXT_KEYS.name),
    address: street
      ? [street, house].filter(Boolean).join(', ')
      : house && !address?.includes(house)
        ? [address, house].filter(Boolean).join(', ')
        : address,
    pitched: shape === undefined ? roofLevels !== undefined : shape !== 'flat',
    roofHeightM: figureIn(tags['roof:height'], 200) ?? (roofLevels && STOREY_M * roofLevels),
  };
}

const ATTRIBUTE_FIELDS = ['height', 'levels', 'name', 'address', 'street', 'house', 'use', 'ignore'];
/** Starts the name of an attribute that the user has left out. OTHER_MEASURE holds it, so it is never read. */
const LEFT_OUT = 'source ';

/** The map with attributes renamed by the user's `NAME=field`. */
export function withChosenNames(map: MapFile, mappings: string[]): MapFile {
  for (const mapping of mappings) {
    const [, given, field] = /^(.*)=([^=]*)$/s.exec(mapping) ?? refuse('import.bad_mapping', { mapping });
    const name = given.trim().toLowerCase();
    if (!ATTRIBUTE_FIELDS.includes(field) || !map.features.some(({ tags }) => name in tags))
      refuse('map.bad_attribute', { mapping, fields: ATTRIBUTE_FIELDS.join(', ') });
    for (const { tags } of map.features.filter((own) => name in own.tags)) {
      const value = tags[name];
      delete tags[name];
      tags[field === 'ignore' ? LEFT_OUT + name : field] = value;
    }
  }
  return map;
}

/** Names whose figures are no height. */
const NO_HEIGHT_KEY =
  /id$|^@|^(no|n|num|nr|ref|uid|layer|version|changeset|x|y|z_order)$|area|площ|perim|перим|length|leng$|длин|width|шир|year|год|date|дат|addr|адрес|house|^дом|номер|number|корп|стро|flat|apart|квартир|entranc|подъезд|лифт|elevator|code|код|index|индекс|cad|кад|cost|стоим|popul|жител|capac|fill|stroke|opac|style|extrude|tessel|visib|draw|categ|class|rooms|объем|объём|volume|lat|lon/;

/** Whether a figure under an unknown name could make its building higher than it is taken to be. */
function couldRaise(text: string, tags: Tags): boolean {
  const value = /^[>~≈]?\s*\d{1,3}([.,]\d+)?\s*(м|m|эт\S*)?$/i.test(text.trim()) ? figureIn(text, 400) : undefined;
  const { levels, heightM } = describedBy(tags);
  return value! > (levels ?? (heightM ?? STOREY_M) / STOREY_M) && value !== heightM;
}

/** One fate for each name, over all buildings. OpenStreetMap's own names are known well enough to need no doubt. */
export function accountForAttributes(features: Feature[], ledger: Ledger): void {
  const pairs = features.flatMap((feature) => Object.keys(feature.tags).map((key) => ({ key, feature })));
  const fateOf = ([key, found]: [string, typeof pairs]): Fate => {
    const named = { [key]: '' };
    if (
      Object.values(TEXT_KEYS).flat().includes(key) ||
      keysOf(named, LEVELS_KEY).length + keysOf(named, HEIGHT_KEY).length > 0
    )
      return used(key);
    if (key.startsWith(LEFT_OUT)) return ignored('chosen');
    if (found.some(({ feature }) => SURVEY_MARK.test(feature.tags[key] ?? ''))) return used(key);
    if (GROUND_KEY.test(key) || ROOF_KEY.test(key)) return used(key);
    if (OTHER_MEASURE.test(key) || NO_HEIGHT_KEY.test(key)) return ignored('no_bearing');
    const tags = found
      .map(({ feature }) => feature)
      .find((own) => !own.inOsm && !own.tags['@id'] && couldRaise(own.tags[key]!, own.tags))?.tags;
    return tags ? doubted('map.attribute', { name: key.slice(0, 60), text: tags[key] }) : ignored('words');
  };
  ledger.account(
    'attribute',
    groupBy(pairs, ({ key }) => key),
    ([key]) => key,
    fateOf,
  );
}
