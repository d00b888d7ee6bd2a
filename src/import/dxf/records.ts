/** A DXF file is pairs of lines, a group code and its value. Code 0 starts a record. */

import { isUtf8 } from 'node:buffer';
import { russianEncodingOf } from '../../base/decode.js';
import { refuse } from '../../base/problem.js';

export class DxfRecord {
  readonly type: string;
  readonly groups: [code: number, value: string][] = [];
  /** A polyline's vertices, or an insert's attributes. */
  readonly parts: DxfRecord[] = [];

  constructor(type: string) {
    this.type = type;
  }

  text(code: number): string | undefined {
    return this.groups.find(([own]) => own === code)?.[1];
  }

  number(code: number, otherwise = 0): number {
    return Number(this.text(code) ?? otherwise);
  }
}

export interface Drawing {
  /** The header's $INSUNITS. */
  unitCode: number;
  entities: DxfRecord[];
  /** Each block's own record, with its entities as parts. */
  blocks: Map<string, DxfRecord>;
}

const unescaped = (text: string): string =>
  text.replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** Headers misstate the encoding, and one drawing may hold texts in both UTF-8 and an old Russian one. So each run is judged alone. */
function decoded(bytes: Buffer): string {
  const [text, run] = [bytes.toString('latin1'), /[\x80-\xff]+/g];
  const bytesOf = (own: string): Buffer => Buffer.from(own, 'latin1');
  const old = (text.match(run) ?? []).filter((own) => !isUtf8(bytesOf(own)));
  const [utf8, russian] = [new TextDecoder('utf-8'), new TextDecoder(russianEncodingOf(bytesOf(old.join(''))))];
  return text.replace(run, (own) => (isUtf8(bytesOf(own)) ? utf8 : russian).decode(bytesOf(own)));
}

export function readDrawing(bytes: Buffer, file: string): Drawing {
  const text = decoded(bytes);
  const drawing: Drawing = {
    unitCode: Number(/\$INSUNITS\s+70\s+(\d+)/.exec(text)?.[1] ?? 0),
    entities: [],
    blocks: new Map(),
  };
  const lines = text.replace(/^\s*\n/, '').split('\n');
  let [record, list]: [DxfRecord | undefined, DxfRecord[] | undefined] = [undefined, undefined];
  for (let i = 0; i + 1 < lines.length; i += 2) {
    const [code, value] = [Number(lines[i]), unescaped(lines[i + 1].trim())];
    if (!Number.isInteger(code)) refuse('dxf.damaged', {}, { file, line: i + 1 });
    if (code === 2 && record?.type === 'SECTION' && value === 'ENTITIES') list = drawing.entities;
    if (code === 2 && record?.type === 'BLOCK') drawing.blocks.set(value.toLowerCase(), record);
    if (code !== 0) {
      if (list) record?.groups.push([code, value]);
      continue;
    }
    if (value === 'EOF') return drawing;
    record = new DxfRecord(value);
    if (value === 'BLOCK') list = record.parts;
    else if (value === 'ENDBLK' || value === 'ENDSEC') list = undefined;
    else if (value === 'VERTEX' || value === 'ATTRIB') list?.at(-1)?.parts.push(record);
    else if (value !== 'SEQEND') list?.push(record);
  }
  // A file that was cut short would lose buildings in silence.
  return refuse('dxf.damaged', {}, { file, line: lines.length });
}
