/** Where a row's antenna stands: in the site's metres, or by latitude and longitude. */

import { round } from '../../base/numbers.js';
import type { LatLon } from '../../geometry/geodesy.js';
import type { Point } from '../../geometry/polygon.js';
import { numbersIn, partsOf, type RowReader, twoOf } from './cells.js';

/** Reads 55.75, 55°45'21", «55 45 21», 55N4521 and 554521. Undefined for anything else. */
export function degreesIn(text: string): number | undefined {
  const packed = /^(\d{2,3})[NESWСВ]?(\d\d)(\d\d(?:[.,]\d+)?)$/i.exec(text.trim())?.slice(1).join(' ');
  const [degrees, minutes = 0, seconds = 0, extra] = numbersIn((packed ?? text).replace(/(?<=\d)-(?=\d)/g, ' '));
  if (degrees === undefined || extra !== undefined || minutes >= 60 || seconds >= 60 || Math.abs(degrees) > 180)
    return undefined;
  const sign = degrees < 0 || /(?<!\p{L})([SW]|ю\.? ?ш|з\.? ?д)(?!\p{L})/iu.test(text) ? -1 : 1;
  return round(sign * (Math.abs(degrees) + minutes / 60 + seconds / 3600), 8);
}

/** Two coordinates in one text: its numbers are shared out equally between them. */
export function twoDegrees(text: string): (string | undefined)[] {
  const packed = /(\d\d[NС]\d{4}(?:[.,]\d+)?)\W+(\d{2,3}[EВ]\d{4}(?:[.,]\d+)?)/i.exec(text);
  if (packed) return packed.slice(1);
  const numbers = [...text.matchAll(/\d+(?:[.]\d+|,\d+(?![.\d]))?/g)];
  const second = numbers.length % 2 === 0 ? numbers[numbers.length / 2]?.index : undefined;
  return second === undefined ? [text] : [text.slice(0, second), text.slice(second - Number(text[second - 1] === '-'))];
}

export function locationOf(row: RowReader): LatLon | undefined {
  const found = twoOf(row, ['latitude', 'longitude', 'latitude_longitude', 'longitude_latitude'], twoDegrees);
  const [lat, lon] = found.map((entry) => entry && (degreesIn(entry[1]) ?? row.fail('not_degrees', entry[0])));
  if (lat === undefined || lon === undefined) return undefined;
  return Math.abs(lat) <= 89 ? { lat, lon } : row.fail('not_degrees', found[0]![0]);
}

const twoMetres = (text: string): (string | undefined)[] =>
  partsOf(text.replace(/[xyху]\s*[=:]\s*/gi, '').replace(/^(-?\d+(?:\.\d+)?),(?=-|\d+\.)|^(-?\d+\.\d+),/, '$1$2;'));

export function positionOf(row: RowReader): Point | undefined {
  const found = twoOf(row, ['x_m', 'y_m', 'x_y_m'], twoMetres);
  const [x, y] = found.map((entry) => entry && row.metres(entry[0], [-1e8, 1e8], entry[1]));
  if (!found[0] !== !found[1]) row.fail('missing', undefined, { field: found[0] ? 'y_m' : 'x_m' });
  return x === undefined || y === undefined ? undefined : [x, y];
}
