import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { parse } from 'yaml';
import { assetPath } from './assets.js';
import { formatDate } from './dates.js';
import { plain } from './numbers.js';

export type Language = 'ru' | 'en';
export type MessageParams = Record<string, string | number | boolean | undefined>;

const catalogues = new Map<string, Record<string, string>>();

const compiled = new Map<string, HandlebarsTemplateDelegate>();

/** Words a message. The code `site.unknown_key` is the entry `unknown_key` of templates/LANG/messages/site.yaml. */
export function say(language: Language, code: string, params: MessageParams = {}): string {
  const [area, name] = code.split('.');
  const file = assetPath('templates', language, 'messages', `${area}.yaml`);
  if (!catalogues.has(file)) catalogues.set(file, parse(readFileSync(file, 'utf8')) as Record<string, string>);
  const template = catalogues.get(file)![name];
  if (template === undefined) throw new Error(`no message ${code} in ${language}`);
  if (!template.includes('{{')) return template;
  const worded = Object.entries(params).map(([key, value]) => [
    key,
    typeof value === 'number' ? plain(value, language) : key === 'date' ? formatDate(String(value), language) : value,
  ]);
  if (!compiled.has(template)) compiled.set(template, Handlebars.compile(template, { noEscape: true, strict: true }));
  return compiled.get(template)!(Object.fromEntries(worded));
}
