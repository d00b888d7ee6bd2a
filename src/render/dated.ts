import { strFromU8, strToU8, type Unzipped, zipSync } from 'fflate';

/** Office files are stamped with the present time, as are their parts. The report's own date keeps the bytes equal. */
export function dated(parts: Unzipped, date: string): Buffer {
  const core = parts['docProps/core.xml'];
  if (core) parts['docProps/core.xml'] = strToU8(strFromU8(core).replace(/(?<=W3CDTF">)[^<]+/g, `${date}T12:00:00Z`));
  return Buffer.from(zipSync(parts, { mtime: new Date(2000, 0, 1), level: 3 }));
}
