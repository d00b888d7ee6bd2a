/** Maps, survey plans and elevation models, each through its own reader. */

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { LIMITS } from '../base/limits.js';
import { wholeNumbers } from '../base/lists.js';
import type { Language, MessageParams } from '../base/messages.js';
import { refuse } from '../base/problem.js';
import { readBytes } from '../disk/files.js';
import type { LatLon } from '../geometry/geodesy.js';
import { alongAzimuth } from '../geometry/polygon.js';
import { withChosenNames } from './maps/attributes.js';
import { surroundingsOf } from './maps/buildings.js';
import type { Placing } from './maps/features.js';
import { type Area, importSurroundings, type MapOptions } from './maps/import.js';
import type { Beside } from './maps/shapefile.js';

export interface SurroundingsOptions extends MapOptions, Omit<Placing, 'location'> {
  overpass?: string | true;
  layer?: string[];
  column?: string[];
  units?: 'm' | 'cm' | 'mm' | 'ft';
}

type Outcome = ReturnType<typeof importSurroundings>;

const locationIn = ({ location }: Area, { output }: MapOptions, middle?: LatLon): LatLon =>
  location ??
  refuse(
    'map.no_location',
    { centre: middle && `${middle.lat.toFixed(5)},${middle.lon.toFixed(5)}` },
    { file: output },
  );

/** An upload has no folder of its own, so nothing lies beside it. */
const besideOnDisk =
  (file: string, { draft }: MapOptions): Beside =>
  (extension) => {
    const path = [extension, extension.toUpperCase()]
      .map((own) => file.replace(/(\.\w+)?$/, `.${own}`))
      .find(existsSync);
    return path && !draft ? readBytes(path, LIMITS.mapBytes) : undefined;
  };

export async function fromMap(language: Language, bytes: Buffer, file: string, options: SurroundingsOptions): Outcome {
  const { middleOf, readMapFile } = await import('./maps/read.js');
  return importSurroundings(
    basename(file),
    (area, ledger) => {
      const map = readMapFile(
        bytes,
        { ...options, location: area.location, file, ledger },
        besideOnDisk(file, options),
      );
      return surroundingsOf(
        withChosenNames(map, options.column ?? []),
        locationIn(area, options, middleOf(map)),
        area.radiusM,
        ledger,
      );
    },
    options,
    language,
  );
}

export async function fromElevationModel(
  language: Language,
  bytes: Buffer,
  file: string,
  options: SurroundingsOptions,
): Outcome {
  const { readElevation } = await import('./elevation/elevation.js');
  return importSurroundings(
    basename(file),
    (area, ledger) => readElevation(bytes, file, { ...area, origin: options.origin, north: options.north }, ledger),
    options,
    language,
  );
}

export async function fromPlan(language: Language, bytes: Buffer, file: string, options: SurroundingsOptions): Outcome {
  const { readPlan } = await import('./dxf/plan.js');
  return importSurroundings(
    basename(file),
    (area, ledger) => readPlan(bytes, file, { ...options, ...area }, ledger),
    options,
    language,
  );
}

export async function fromOverpass(
  language: Language,
  options: SurroundingsOptions,
  onSending: (params: MessageParams) => void,
): Outcome {
  const { downloadBuildings, PUBLIC_OVERPASS } = await import('./maps/overpass.js');
  const { readMapFile } = await import('./maps/read.js');
  const url = typeof options.overpass === 'string' ? options.overpass : PUBLIC_OVERPASS;
  return importSurroundings(
    'Overpass',
    async (area, ledger) => {
      const [location, { radiusM }] = [locationIn(area, options), area];
      onSending({ ...location, radius: radiusM, url });
      const map = readMapFile(await downloadBuildings(url, location, radiusM), { file: url, ledger });
      const found = surroundingsOf(map, location, radiusM, ledger);
      // A mirror that holds another region answers with nothing, and so does a village that nobody has mapped.
      if (found.buildings.length === 0) refuse('map.overpass_empty', { url, radius: radiusM });
      const covered = wholeNumbers(0, 359).map((deg) => alongAzimuth([0, 0], deg, radiusM + 0.5));
      return { ...found, covered };
    },
    options,
    language,
  );
}
