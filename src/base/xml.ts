import { SaxesParser } from 'saxes';
import { refuse } from './problem.js';

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  open?(name: string, attributes: Attributes, line: number): void;
  text?(text: string): void;
  close?(name: string): void;
}

const MOST_DEPTH = 200;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Walks a document once, keeping no tree. Names come without their prefixes. Entities of its own are refused, not expanded. */
export function walkXml(text: string, file: string, { open, text: onText, close }: XmlVisitor): void {
  const parser = new SaxesParser();
  let depth = 0;
  parser.on('doctype', (declaration) => {
    if (declaration.includes('<!ENTITY')) refuse('file.xml_entities', {}, { file, line: parser.line });
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MOST_DEPTH) refuse('file.bad_xml', {}, { file, line: parser.line });
    for (const key in attributes) if (key.includes(':')) attributes[localName(key)] ??= attributes[key];
    open?.(localName(name), attributes, parser.line);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(localName(name));
  });
  parser.on('error', () => refuse('file.bad_xml', {}, { file, line: parser.line }));
  if (onText) for (const event of ['text', 'cdata'] as const) parser.on(event, onText);
  parser.write(text.trimStart()).close();
}
