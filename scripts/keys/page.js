// The Russian page of keys. Names, types, ranges and what is required come from the schemas; ru.yaml gives the words.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const PAGE = new URL('../../docs/ru/keys.md', import.meta.url);

export const readWords = () => parse(readFileSync(new URL('ru.yaml', import.meta.url), 'utf8'));

/** By a key's ending; the first that fits. */
const UNITS = Object.entries({
  _db_per_100m: 'дБ/100 м',
  _uw_cm2: 'мкВт/см²',
  _v_m: 'В/м',
  _m: 'м',
  position: 'м',
  outline: 'м',
  _deg: '°',
  '.lat': '°',
  '.lon': '°',
  _mhz: 'МГц',
  _w: 'Вт',
  _dbm: 'дБм',
  _dbi: 'дБи',
  _dbd: 'дБд',
  _db: 'дБ',
  stay_hours: 'ч',
});

/** A bound this high only guards the arithmetic, and tells a reader nothing. */
const UNBOUNDED = 1e7;

const code = (text) => `\`${text}\``;
const figure = (value) =>
  value.toLocaleString('en', { maximumFractionDigits: 9 }).replaceAll(',', ' ').replace('.', ',').replace('-', '−');
const row = (cells) => `| ${cells.join(' | ')} |`;

/** The mapping that a key holds, alone or in a list. */
const mappingOf = (node) => (node.properties ? node : node.items && mappingOf(node.items));

function rangeOf({ minimum, exclusiveMinimum, maximum = Infinity }) {
  const from = minimum === undefined ? `> ${figure(exclusiveMinimum)}` : `от ${figure(minimum)}`;
  return maximum < UNBOUNDED ? `${from}${minimum === undefined ? ',' : ''} до ${figure(maximum)}` : from;
}

function typeOf(node) {
  if (node.enum) return node.enum.map(code).join(', ');
  if (Array.isArray(node.type)) return `число или пара, ${rangeOf(node)}`;
  if (node.type === 'array') {
    if (node.items.enum) return `список из ${typeOf(node.items)}`;
    if (node.minItems !== node.maxItems) return `список, до ${figure(node.maxItems)}`;
    return node.items.type === 'number' ? 'пара чисел' : `список из ${node.maxItems}`;
  }
  if (node.type === 'number') return rangeOf(node);
  if (node.type === 'integer') return `целое ${rangeOf(node)}`;
  if (node.type === 'string') return { path: 'путь', date: 'дата' }[node.reading] ?? 'текст';
  return { boolean: '`true`, `false`', object: 'раздел' }[node.type];
}

const numbersIn = (text) => text.match(/\d+(\.\d+)?/g) ?? [];

/** The schema gives defaults only in its English descriptions, so the Russian is held to their figures. */
function driftOf({ description = '', reading }, meaning, fallback) {
  if (/\bdefault\b(?! title)/.test(description) && !fallback) return 'has a default in English only';
  const russian = numbersIn(`${meaning}; ${fallback}`.replace(/(\d),(\d)/g, '$1.$2').replace(/(\d) (\d{3})/g, '$1$2'));
  const lost = reading === 'date' ? [] : numbersIn(description).filter((number) => !russian.includes(number));
  return lost.length > 0 ? `lacks the English description's ${lost.join(', ')}` : undefined;
}

/** A section's keys. Mappings within it are spelled out with dots, unless they have a section of their own. */
function* keysOf(mapping, hasSection, prefix = '') {
  for (const [key, node] of Object.entries(mapping.properties)) {
    yield { name: prefix + key, node, required: mapping.required?.includes(key) };
    const inner = mappingOf(node);
    if (inner && !hasSection(inner)) yield* keysOf(inner, hasSection, `${prefix}${key}.`);
  }
}

/** Throws with every key whose Russian is missing, left over or at odds with the schema. */
export function keysPage(schemas, { opening, sections }) {
  const mappingAt = (at) => {
    const [file, ...keys] = at.split('.');
    return keys.reduce((mapping, key) => mappingOf(mapping.properties[key]), schemas[file]);
  };
  const own = new Set(sections.map(({ at }) => JSON.stringify(mappingAt(at))));
  const faults = [];
  const parts = sections.map(({ at, title, note, keys: words }) => {
    const keys = [...keysOf(mappingAt(at), (mapping) => own.has(JSON.stringify(mapping)))];
    for (const name of Object.keys(words))
      if (!keys.some((key) => key.name === name)) faults.push(`${at}.${name} is not in the schema`);
    const rows = keys.map(({ name, node, required }) => {
      const [meaning, fallback = ''] = (words[name] ?? '').split(' | ');
      const fault = /[а-я]/i.test(meaning) ? driftOf(node, meaning, fallback) : 'has no Russian description';
      if (fault) faults.push(`${at}.${name} ${fault}`);
      const unit = UNITS.find(([ending]) => name.endsWith(ending))?.[1] ?? '';
      return row([required ? `**${code(name)}** \\*` : code(name), typeOf(node), unit, fallback, meaning]);
    });
    const table = [row(['Ключ', 'Значение', 'Ед.', 'По умолчанию', 'Смысл']), '|---|---|---|---|---|', ...rows];
    return [`## ${title}`, note?.trim(), table.join('\n')].filter(Boolean).join('\n\n');
  });
  if (faults.length > 0) throw new Error(`scripts/keys/ru.yaml:\n${faults.join('\n')}`);
  const notice = '<!-- Made by `node scripts/keys.js` from the schemas and scripts/keys/ru.yaml. Edit those. -->';
  return `${[notice, opening.trim(), ...parts].join('\n\n')}\n`;
}
