/** Spot heights around a site, from a GeoTIFF, an SRTM tile or an ESRI ASCII grid. */

import { LIMITS } from '../../base/limits.js';
import { InputError, refuse } from '../../base/problem.js';
import type { Ledger } from '../ledger.js';
import type { Placing } from '../maps/features.js';
import type { Surroundings } from '../maps/surroundings.js';
import { openAscii } from './ascii.js';
import { place } from './placement.js';
import { sample } from './sample.js';
import { formatOf } from './signature.js';
import { openSrtm } from './srtm.js';
import { openTiff } from './tiff.js';
import { unpack } from './unpack.js';

export async function readElevation(
  bytes: Buffer,
  file: string,
  options: Placing & { radiusM: number },
  ledger: Ledger,
): Promise<Surroundings> {
  const { radiusM } = options;
  if (!(radiusM > 0 && radiusM <= LIMITS.siteRadiusM))
    refuse('elevation.radius', { limit: LIMITS.siteRadiusM }, { file });
  try {
    const [name, model] = unpack(bytes, file);
    const open = {
      tiff: () => openTiff(model, file, ledger),
      ascii: () => openAscii(model, file, options.origin !== undefined, ledger),
      srtm: () => openSrtm(model, name, file),
    };
    const raster = await open[formatOf(model) ?? refuse('elevation.damaged', {}, { file })]();
    const spotHeights = await sample(raster, place(raster, options, file, ledger), radiusM, file, ledger);
    return { buildings: [], spotHeights };
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    // The libraries tell of damage by throwing plain errors.
    return refuse('elevation.damaged', {}, { file });
  }
}
