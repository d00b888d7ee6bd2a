import { describe, expect, it } from 'vitest';
import { PlaceSearch } from '../../src/exposure/place-search.js';
import { Model } from '../../src/exposure/model.js';
import { placesOf } from '../../src/exposure/places.js';
import { fixture, load, loadFile, randomSite, rectangle, seeded } from '../helpers.js';

/** A random roof among twelve houses, 40 to 300 m away. */
function randomDistrict(seed) {
  const [content, random] = [randomSite(seed), seeded(seed + 100)];
  const houses = Array.from({ length: 12 }, (_, i) => {
    const [awayM, angle] = [random(110, 300) - 60 * (i % 2), (i * Math.PI) / 6];
    const outline = rectangle(awayM * Math.sin(angle), awayM * Math.cos(angle), random(10, 25), random(10, 25));
    return { id: `H${i}`, outline, height_m: random(5, 35) };
  });
  return load({ ...content, buildings: [...content.buildings.slice(0, 2), ...houses] });
}

const SITES = [
  ['a quarter of the district', () => loadFile(fixture('district', 'district.yaml')), 4],
  ...[1, 2, 3, 4, 10, 22].map((seed) => [`random district ${seed}`, () => randomDistrict(seed), 1]),
];

const share = (ratio) => (ratio <= 0.1 ? 0.05 : 0.005);

describe.each(SITES)('the quick search of %s', (_, make, every) => {
  it('finds what the full one does: within 0.5 % over a tenth of the limit, and 5 % under it', () => {
    const model = new Model(make());
    const chosen = new Set(model.site.buildings.filter((_building, i) => i % every === 0));
    const places = placesOf(model).filter((place) => !place.host && chosen.has(place.building));
    expect(places.length).toBeGreaterThan(30);
    const misses = places.flatMap((place) => {
      const searches = [false, true].map((inFull) => new PlaceSearch(model, place, { inFull }));
      return ['method', 'envelope'].flatMap((basis) => {
        const [quick, full] = searches.map((search) => search.examine(basis));
        return ['max', 'worst']
          .filter((key) => quick[key].ratio < (1 - share(full[key].ratio)) * full[key].ratio)
          .map(
            (key) => `${place.building.id} ${place.kind} ${basis} ${key}: ${quick[key].ratio} for ${full[key].ratio}`,
          );
      });
    });
    expect(misses).toEqual([]);
  });
});

it.each([false, true])(
  'finds a band of reflection that is thinner than the layers over a roof (in full: %s)',
  (inFull) => {
    const model = new Model(loadFile(fixture('district', 'district.yaml')));
    const roof = placesOf(model).find(({ kind, building }) => kind === 'roof' && building.id === 'Д148');
    const { worst } = new PlaceSearch(model, roof, { inFull }).examine('method');
    const [x, y] = worst.at;
    const { lowestM } = roof.volume;
    const column = Array.from({ length: 1501 }, (_, mm) => model.read([x, y, lowestM + mm / 1000]).ratio);
    expect(worst.ratio).toBeGreaterThan(0.995 * Math.max(...column));
  },
);
