/** A DXF file is pairs of lines, a group code and its value. Code 0 starts a record. */

import { isUtf8 } from 'node:buffer';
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

/** Headers misstate the encoding, and one drawing may hold texts in both UTF-8 and Windows-1251. So each run is judged alone. */
function decoded(bytes: Buffer): string {
  const [utf8, windows] = [new TextDecoder('utf-8'), new TextDecoder('windows-1251')];
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const own = Buffer.from(run, 'latin1');
    return (isUtf8(own) ? utf8 : windows).decode(own);
  });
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
