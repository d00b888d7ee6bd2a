/** Maps, survey plans and elevation models, each through its own reader. */

import { basename } from 'node:path';
import { wholeNumbers } from '../base/lists.js';
import { refuse } from '../base/problem.js';
import type { LatLon } from '../geometry/geodesy.js';
import { alongAzimuth } from '../geometry/polygon.js';
import { type Area, importSurroundings, type MapOptions } from './maps/import.js';
import { downloadBuildings, PUBLIC_OVERPASS } from './maps/overpass.js';
import { centreOf, readMapFile, surroundingsOf } from './maps/read.js';
import type { Language, MessageParams } from '../base/messages.js';

export interface SurroundingsOptions extends MapOptions {
  overpass?: string | true;
  layer?: string[];
  origin?: [number, number];
  units?: 'm' | 'cm' | 'mm' | 'ft';
  xNorth?: boolean;
}

type Outcome = ReturnType<typeof importSurroundings>;

const locationIn = ({ location }: Area, { output }: MapOptions, centre?: string): LatLon =>
  location ?? refuse('map.no_location', { centre }, { file: output });

export function fromMap(language: Language, bytes: Buffer, file: string, options: SurroundingsOptions): Outcome {
  const map = readMapFile(bytes, file);
  return importSurroundings(
    basename(file),
    (area, findings) => surroundingsOf(map, locationIn(area, options, centreOf(map)), area.radiusM, findings),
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
    (area, findings) => readElevation(bytes, file, { ...area, origin: options.origin }, findings),
    options,
    language,
  );
}

export async function fromPlan(language: Language, bytes: Buffer, file: string, options: SurroundingsOptions): Outcome {
  const { readPlan } = await import('./dxf/plan.js');
  return importSurroundings(
    basename(file),
    ({ radiusM }, findings) => readPlan(bytes, file, { ...options, radiusM }, findings),
    options,
    language,
  );
}

export function fromOverpass(
  language: Language,
  options: SurroundingsOptions,
  onSending: (params: MessageParams) => void,
): Outcome {
  const url = typeof options.overpass === 'string' ? options.overpass : PUBLIC_OVERPASS;
  return importSurroundings(
    'Overpass',
    async (area, findings) => {
      const [location, { radiusM }] = [locationIn(area, options), area];
      onSending({ ...location, radius: radiusM, url });
      const map = readMapFile(await downloadBuildings(url, location, radiusM), url);
      const covered = wholeNumbers(0, 359).map((deg) => alongAzimuth([0, 0], deg, radiusM + 0.5));
      return { ...surroundingsOf(map, location, radiusM, findings), covered };
    },
    options,
    language,
  );
}
