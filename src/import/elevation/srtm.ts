import { refuse } from '../../base/problem.js';
import type { Raster } from './raster.js';
import { srtmSide } from './signature.js';

/** A tile's name gives the centre of its south-western cell. */
export function openSrtm(bytes: Uint8Array, name: string, file: string): Raster {
  const side = srtmSide(bytes.length)!;
  const [, ns, lat, ew, lon] =
    /([NS])(\d\d)([EW])(\d{3})(?!\d)[^\\/]*$/.exec(name.toUpperCase()) ?? refuse('elevation.tile_name', {}, { file });
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    columns: side,
    rows: side,
    first: [ew === 'E' ? +lon : -lon, (ns === 'N' ? +lat : -lat) + 1],
    step: [1 / (side - 1), -1 / (side - 1)],
    projection: 'degrees',
    read: async () => (column, row) => {
      const elevationM = view.getInt16(2 * (row * side + column));
      return elevationM === -32768 ? NaN : elevationM;
    },
  };
}
