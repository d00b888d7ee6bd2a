/** The part of `prto import` that takes a laboratory's readings. */

import { programmeOf } from '../../assess/programme.js';
import { say } from '../../base/messages.js';
import type { Sheet } from '../../import/files/grid.js';
import type { Imported } from '../../import/import.js';
import { importReadings, type ReadingsOptions } from '../../import/readings/readings.js';
import type { KnownPoint } from '../../import/readings/rows.js';
import { assessSite } from '../../pipeline.js';
import type { Site } from '../../site/site.js';
import type { Terminal } from '../terminal.js';

/** The programme's points under their names in either language, and the control points under their own. */
async function pointsOf(site: Site): Promise<KnownPoint[]> {
  return programmeOf(assessSite(site).assessment).flatMap(({ needed, number, place, position, heightM, roof }) => {
    const floorM = roof ? roof.zM - roof.groundM : heightM <= 2 && place.kind !== 'indoors' ? 0 : undefined;
    const names = (['ru', 'en'] as const).map((language) =>
      say(language, needed ? 'measure.name_needed' : 'measure.name_usual', { number }),
    );
    return [...names, ...(place.point ? [place.point.id] : [])].map((name) => ({
      name,
      position,
      floorM,
      heightM: (floorM ?? 0) + heightM,
    }));
  });
}

export const fromReadings = (
  { language }: Terminal,
  sheets: Sheet[],
  file: string,
  options: ReadingsOptions,
): Promise<Imported> => importReadings(sheets, file, options, language, pointsOf);
