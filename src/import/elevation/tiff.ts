import { fromArrayBuffer, type GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { refuse } from '../../base/problem.js';
import type { Ledger } from '../ledger.js';
import { COMPRESSIONS, decoders } from './decoders.js';
import { projectionOf } from '../projections.js';
import { MOST, type Raster } from './raster.js';

const METRES_IN: Record<string, number> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937 };

/** The library allocates whatever a tag claims, so the claims are checked first. */
function tagsFit(view: DataView): boolean {
  const little = view.getUint8(0) === 0x49;
  const big = view.getUint16(2, little) === 43;
  const long = (at: number): number => (big ? Number(view.getBigUint64(at, little)) : view.getUint32(at, little));
  const start = long(big ? 8 : 4);
  const tags = big ? long(start) : view.getUint16(start, little);
  for (let i = 0; i < tags; i++) if (long(start + (big ? 12 + 20 * i : 6 + 12 * i)) > view.byteLength) return false;
  return true;
}

/** More images than this are not searched for a mask. A sound file has a few overviews. */
const MOST_IMAGES = 40;

/** GDAL keeps the cells that have no value as a further image of the same size, with zeros there. */
async function maskOf(tiff: GeoTIFF, image: GeoTIFFImage): Promise<GeoTIFFImage | undefined> {
  for (let i = 1; i < MOST_IMAGES; i++) {
    const other = await tiff.getImage(i).catch(() => undefined);
    if (!other) break;
    const isMask = Number(other.getFileDirectory().getValue('NewSubfileType')) & 4;
    if (isMask && other.getWidth() === image.getWidth()) return other;
  }
  return undefined;
}

export async function openTiff(bytes: Uint8Array, file: string, ledger: Ledger): Promise<Raster> {
  const { buffer } = new Uint8Array(bytes);
  if (!tagsFit(new DataView(buffer))) refuse('elevation.damaged', {}, { file });
  const tiff = await fromArrayBuffer(buffer);
  const image = await tiff.getImage();
  const tags = image.getFileDirectory();
  if (image.getSamplesPerPixel() !== 1 || image.getBitsPerSample() <= 8) refuse('elevation.picture', {}, { file });
  const compression = tags.getValue('Compression') ?? 1;
  if (!COMPRESSIONS.includes(compression))
    refuse('elevation.compression', { compression: String(compression) }, { file });
  const [matrix, tie, size] = [
    await tags.loadValue('ModelTransformation'),
    await tags.loadValue('ModelTiepoint'),
    await tags.loadValue('ModelPixelScale'),
  ];
  const [x, y, dx, dy] =
    matrix && matrix[1] === 0 && matrix[4] === 0
      ? [matrix[3], matrix[7], matrix[0], matrix[5]]
      : !matrix && tie?.length === 6 && size
        ? [tie[3] - tie[0] * size[0], tie[4] + tie[1] * size[1], size[0], -size[1]]
        : refuse('elevation.not_placed', {}, { file });
  const keys = (image.getGeoKeys() ?? {}) as Record<string, number | undefined>;
  const toCentre = keys.GTRasterTypeGeoKey === 2 ? 0 : 0.5;
  const isGeographic = keys.GTModelTypeGeoKey === 2 || (!keys.GTModelTypeGeoKey && !keys.ProjectedCSTypeGeoKey);
  const epsg = (isGeographic ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey) ?? 0;
  const projection = projectionOf(epsg);
  const projectionName = epsg && epsg !== 32767 ? `EPSG:${epsg}` : undefined;
  if ((keys.GTModelTypeGeoKey === 2 && !projection) || (keys.ProjLinearUnitsGeoKey ?? 9001) !== 9001)
    refuse('elevation.projection', { name: projectionName }, { file });

  const band = (await image.getGDALMetadata(0)) ?? {};
  const [scale, offset] = [Number(band.SCALE ?? 1), Number(band.OFFSET ?? 0)];
  const inFeet = /ft|f(oo|ee)t/i.test(String(band.UNITTYPE)) || [6360, 8228].includes(keys.VerticalCSTypeGeoKey ?? 0);
  const unit = String(keys.VerticalUnitsGeoKey ?? (inFeet ? 9002 : band.UNITTYPE || 9001));
  const unitM = /^m(et(er|re)s?)?$/i.test(unit) ? 1 : (METRES_IN[unit] ?? refuse('elevation.unit', { unit }, { file }));
  if (unitM !== 1) ledger.assume('elevation.feet');
  const nodata = Math.fround(image.getGDALNoData() ?? NaN);
  return {
    columns: image.getWidth(),
    rows: image.getHeight(),
    first: [x + toCentre * dx, y + toCentre * dy],
    step: [dx, dy],
    projection,
    projectionName,
    async read(window) {
      const [left, top, right, bottom] = window;
      const [wide, high] = [image.getTileWidth(), image.getTileHeight()];
      const blocks =
        (Math.ceil(right / wide) - Math.floor(left / wide)) * (Math.ceil(bottom / high) - Math.floor(top / high));
      if (!(blocks <= 50_000 && blocks * wide * high <= MOST.cells))
        refuse('elevation.too_many', { limit: MOST.cells }, { file });
      const offsets = await tags.loadValue(image.isTiled ? 'TileOffsets' : 'StripOffsets');
      const sizes = await tags.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts');
      if (!offsets || !sizes || Array.from(sizes).some((n, i) => !(Number(offsets[i]) + Number(n) <= bytes.length)))
        refuse('elevation.damaged', {}, { file });
      const options = { window, pool: decoders(image.littleEndian) };
      const [values] = await image.readRasters(options);
      const [mask] = (await (await maskOf(tiff, image))?.readRasters(options)) ?? [];
      return (column, row) => {
        // A block left out of a sparse file is a void, though the library may fill it with zeros.
        const block = Math.floor(row / high) * Math.ceil(image.getWidth() / wide) + Math.floor(column / wide);
        if (!sizes[block]) return NaN;
        const at = (row - top) * (right - left) + column - left;
        return Math.fround(values[at]) === nodata || mask?.[at] === 0 ? NaN : (values[at] * scale + offset) * unitM;
      };
    },
  };
}
