import { Model } from '../../src/exposure/model.js';
import { PlaceSearch } from '../../src/exposure/place-search.js';
import { placesOf } from '../../src/exposure/places.js';

/** Each place with its maxima by the method. The envelope, the zones and the verdict take most of an assessment's time. */
export function searchedByMethod(site) {
  const model = new Model(site);
  const outcomes = placesOf(model).map((place) => ({ place, method: new PlaceSearch(model, place).examine('method') }));
  return { model, outcomes: outcomes.filter(({ method }) => method) };
}
