/** Messages are written for the site file and the command line. On the page, they name its fields and buildings instead. */

import { FIELDS } from '../../import/table/fields.js';
import type { BuildingNames } from '../names.js';
import { allKeys, type Key } from './forms/keys.js';
import { language, t } from './words.js';

/** The flags that the import's dialog has a field for. */
const OPTIONS =
  /^(sheet|header|rows|stage|id|operator|update|prune|radius|crs|layer|units|origin|at|north|sensitivity)$/;
/** A flag with its sample values. */
const FLAG =
  /--([a-z][a-z-]*)(?: (?:"[^"]*"|[^\s=]+=[\p{L}\w/]+(?:(?:,| или| or) (?:\S+=)?(?:[a-z]+_\w+|levels|ignore))*|[\dA-ZА-Я][\d\p{Lu},:-]*[\d\p{Lu}](?!\p{L})|after|before|full))?/gu;
/** Users' own text stands in quotation marks, and is passed over. */
const KEY = /«[^»]*»|"[^"]*"|(?<![\w./\\-])((?:[a-z_]+\.)?[a-z]+(?:_[a-z\d]+)*)(?:: ([a-z]+))?(?![\w/\\-]|\.\w)/g;
const MAP_ID = /[\p{L}\p{N}_/+-]+/gu;
const OPEN_STREET_MAP_ID = /^[wrn]\d{4,}(-\d+)*\+*$/;

const quoted = (text: string): string => t('quoted', { text });

function optionFor(_: string, flag: string): string {
  return quoted(t(flag === 'column' ? 'column_field' : OPTIONS.test(flag) ? `option_${flag}` : 'options'));
}

let keys: Map<string, Key> | undefined;

function labelFor(whole: string, written?: string, choice?: string): string {
  keys ??= new Map(
    allKeys()
      .flatMap((key) => [`${key.parent}.${key.name}`, key.name].map((name) => [name, key] as const))
      .reverse(),
  );
  const key = written && (keys.get(written) ?? keys.get(written.replace(/^site\./, '')));
  const isChosen = key && choice && key.choices?.includes(choice);
  // In English, a key of one word reads as that word.
  if (!written || (language.value === 'en' && !isChosen && !/[_.]/.test(written))) return whole;
  const rest = choice ? `: ${choice}` : '';
  if (!key) return (FIELDS as readonly string[]).includes(written) ? quoted(t(`field_${written}`)) + rest : whole;
  return isChosen ? quoted(`${t(key.label)}: ${t(`${key.name}_${choice}`)}`) : quoted(t(key.label)) + rest;
}

export function plainly(text: string, names: BuildingNames = []): string {
  const [byId, unnamed] = [new Map(names), t('map_object')];
  return text
    .replace(FLAG, optionFor)
    .replace(KEY, labelFor)
    .replace(/(?:в ключе|ключом|параметром) (?=«)/g, 'в поле ')
    .replace(/Ключ (?=«)/g, 'Параметр ')
    .replace(MAP_ID, (word) => byId.get(word) ?? (OPEN_STREET_MAP_ID.test(word) ? unnamed : word))
    .replace(new RegExp(`(${unnamed})(?:, ${unnamed})+`, 'g'), '$1');
}
