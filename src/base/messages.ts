import { parse } from 'yaml';
import { readAsset } from './assets.js';
import { formatDate } from './dates.js';
import { plain } from './numbers.js';

export type Language = 'ru' | 'en';
export type MessageParams = Record<string, string | number | boolean | undefined>;

const catalogues = new Map<string, Record<string, string>>();

/** An innermost `{{#if name}}…{{else}}…{{/if}}`, or the same with `unless`. */
const CONDITION = /\{\{#(if|unless) (\w+)\}\}((?:(?!\{\{#)[^])*?)\{\{\/\1\}\}/;

/** Messages need only this much of Handlebars, which is too slow to start for every command. As there, 0 is false. */
function filled(template: string, values: MessageParams, language: Language): string {
  let text = template;
  while (CONDITION.test(text)) {
    text = text.replace(CONDITION, (_, kind: string, name: string, body: string) => {
      const [then, otherwise = ''] = body.split('{{else}}');
      return Boolean(values[name]) === (kind === 'if') ? then : otherwise;
    });
  }
  return text.replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
    if (!(name in values)) throw new Error(`no value for ${name} in: ${template}`);
    const value = values[name] ?? '';
    if (typeof value === 'number') return plain(value, language);
    return name === 'date' ? formatDate(String(value), language) : String(value);
  });
}

/** Words a message. The code `site.unknown_key` is the entry `unknown_key` of templates/LANG/messages/site.yaml. */
export function say(language: Language, code: string, params: MessageParams = {}): string {
  const [area, name] = code.split('.');
  const file = `templates/${language}/messages/${area}.yaml`;
  if (!catalogues.has(file))
    catalogues.set(file, parse(new TextDecoder().decode(readAsset(file))) as Record<string, string>);
  const template = catalogues.get(file)![name];
  if (template === undefined) throw new Error(`no message ${code} in ${language}`);
  return template.includes('{{') ? filled(template, params, language) : template;
}
