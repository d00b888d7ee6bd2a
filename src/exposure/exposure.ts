/** All the numbers that a verdict rests on: the places with their levels, the zones and the readings. */

import { cached, once } from '../base/cached.js';
import { type Progress, SILENT } from '../base/progress.js';
import type { Site } from '../site/site.js';
import { Levels, type Surroundings } from './levels.js';
import { Model, powerAtAntennaW } from './model.js';
import { nameOf, type Place, placesOf } from './places.js';
import { type Measured, measuredIn } from './readings.js';
import { fadesWithin } from './zone-crossing.js';
import { findZones, zoneBoundM, type Zones } from './zones.js';

export interface Exposure {
  site: Site;
  model: Model;
  places: Levels[];
  zones(): Zones;
  /** True where it is plain, with no search of the restriction zone, that it reaches no farther. */
  zoneEndsWithin(lengthM: number): boolean;
  readings(): Measured[];
}

/** Nothing is searched until it is asked for. That is enough for a status; findings and outcomes need `exposureOf`. */
export function unsearched(site: Site, variantAt?: (place: Place) => Surroundings['variant']): Exposure {
  const model = new Model(site);
  const places: Levels[] = [];
  const readings = once(() => measuredIn(model, places));
  for (const place of placesOf(model)) {
    // A building's façade comes just before its rooms.
    const facade = place.kind === 'indoors' && !place.storey ? places.at(-1) : undefined;
    const roof =
      place.point && places.find((own) => own.place.kind === 'roof' && own.place.building === place.building);
    places.push(new Levels(place, { model, facade, roof, readings, variant: variantAt?.(place) }));
  }
  const zones = once(() => findZones(model, places.find(({ place }) => place.kind === 'ground')!.method.max));
  return { site, model, places, zones, zoneEndsWithin: (lengthM) => zoneBoundM(model) <= lengthM, readings };
}

/** Searches every place by both values, and then the zones. */
export function exposureOf(site: Site, progress: Progress = SILENT): Exposure {
  const exposure = unsearched(site);
  const places = exposure.places.filter((levels, done, all) => {
    progress('places', done, all.length);
    return levels.envelope !== undefined;
  });
  progress('zones');
  return { ...exposure, places };
}

/** Without any roof that is wholly built over. It searches by the method alone, and leaves the envelope until it is asked for. */
export const withPlacesThatExist = (exposure: Exposure): Exposure => ({
  ...exposure,
  places: exposure.places.filter(({ isEmpty }) => !isEmpty),
});

/** The indices of a variant's antennas that have moved, or have more power than in the original. */
function strongerIn({ antennas }: Site, original: Site): number[] {
  return antennas.flatMap((own, a) => {
    const was = original.antennas[a];
    const isUnmoved = (['position', 'zM', 'azimuthDeg', 'mechanicalDowntiltDeg'] as const).every(
      (key) => own[key] === was[key],
    );
    const isWeaker = own.transmitters.every((transmitter, t) => {
      const before = was.transmitters[t];
      const isSameBeam = transmitter.pattern === before.pattern && transmitter.gainDbi === before.gainDbi;
      return isSameBeam && powerAtAntennaW(transmitter) <= powerAtAntennaW(before);
    });
    return isUnmoved && isWeaker ? [] : a;
  });
}

const placesByName = cached(({ places }: Exposure) => new Map(places.map((levels) => [nameOf(levels.place), levels])));

/**
 * For a site that differs from one already searched in its antennas' settings, its fences or who goes onto its roofs.
 * It gives the same answers as `exposureOf`, but searches only as far as each question needs. The places that were worst
 * in the original come first. `withSameAntennas` answers for the places that no fence has changed.
 */
export function exposureOfVariant(site: Site, original: Exposure, withSameAntennas?: Exposure): Exposure {
  const [stronger, unchanged] = [strongerIn(site, original.site), new Set(original.site.buildings)];
  const sameIn = (other: Exposure, place: Place): Levels | undefined => placesByName(other).get(nameOf(place));
  // A fence changes the extent of a roof and of its closed part. Nothing moves a wall.
  const hasSameExtent = (place: Place): boolean =>
    place.kind === 'roof' || place.kind === 'closed' ? unchanged.has(place.building) : place.kind !== 'point';
  const exposure = unsearched(site, (place) =>
    hasSameExtent(place)
      ? {
          original: sameIn(original, place),
          stronger,
          twin: withSameAntennas && sameIn(withSameAntennas, place),
        }
      : {},
  );
  const ranked = exposure.places.map((levels) => ({
    levels,
    loadBefore: sameIn(original, levels.place)?.envelope.load.value ?? 0,
  }));
  return {
    ...exposure,
    places: ranked.sort((a, b) => b.loadBefore - a.loadBefore).map(({ levels }) => levels),
    zoneEndsWithin: (lengthM) =>
      stronger.length === 0
        ? (original.zones().overall?.lengthM ?? 0) <= lengthM
        : exposure.zoneEndsWithin(lengthM) || fadesWithin(exposure.model, lengthM),
  };
}
