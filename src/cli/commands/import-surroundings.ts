/** The part of `prto import` that takes maps, survey plans and elevation models. */

import { basename } from 'node:path';
import { wholeNumbers } from '../../base/lists.js';
import { refuse } from '../../base/problem.js';
import type { LatLon } from '../../geometry/geodesy.js';
import { alongAzimuth } from '../../geometry/polygon.js';
import { type Area, importSurroundings, type MapOptions } from '../../import/maps/import.js';
import { downloadBuildings, PUBLIC_OVERPASS } from '../../import/maps/overpass.js';
import { centreOf, readMapFile, surroundingsOf } from '../../import/maps/read.js';
import type { Terminal } from '../terminal.js';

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

export function fromMap(terminal: Terminal, bytes: Buffer, file: string, options: SurroundingsOptions): Outcome {
  const map = readMapFile(bytes, file);
  return importSurroundings(
    basename(file),
    (area, findings) => surroundingsOf(map, locationIn(area, options, centreOf(map)), area.radiusM, findings),
    options,
    terminal.language,
  );
}

export async function fromElevationModel(
  terminal: Terminal,
  bytes: Buffer,
  file: string,
  options: SurroundingsOptions,
): Outcome {
  const { readElevation } = await import('../../import/elevation/elevation.js');
  return importSurroundings(
    basename(file),
    (area, findings) => readElevation(bytes, file, { ...area, origin: options.origin }, findings),
    options,
    terminal.language,
  );
}

export async function fromPlan(terminal: Terminal, bytes: Buffer, file: string, options: SurroundingsOptions): Outcome {
  const { readPlan } = await import('../../import/dxf/plan.js');
  return importSurroundings(
    basename(file),
    ({ radiusM }, findings) => readPlan(bytes, file, { ...options, radiusM }, findings),
    options,
    terminal.language,
  );
}

export function fromOverpass(terminal: Terminal, options: SurroundingsOptions): Outcome {
  const url = typeof options.overpass === 'string' ? options.overpass : PUBLIC_OVERPASS;
  return importSurroundings(
    'Overpass',
    async (area, findings) => {
      const [location, { radiusM }] = [locationIn(area, options), area];
      terminal.tell('map.sending', { ...location, radius: radiusM, url });
      const map = readMapFile(await downloadBuildings(url, location, radiusM), url);
      const covered = wholeNumbers(0, 359).map((deg) => alongAzimuth([0, 0], deg, radiusM + 0.5));
      return { ...surroundingsOf(map, location, radiusM, findings), covered };
    },
    options,
    terminal.language,
  );
}
