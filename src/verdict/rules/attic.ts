import type { Levels } from '../../exposure/levels.js';
import { type Exemption, exemptionAt, exemptPlaces } from '../exemptions.js';
import type { FieldRule, Fix } from '../rule.js';

function fixesAt({ model, place }: Levels): Fix[] {
  const path = ['buildings', model.site.buildings.indexOf(place.building!)];
  return place.building!.attic ? [] : [{ label: 'fix_attic', edits: [{ path, key: 'attic', value: 'inhabited' }] }];
}

/**
 * An attic or its gables are over the public limit. Nobody may live there. An attic that is `inhabited` is no place of its
 * own: it is judged with the rooms and the façades.
 */
export const attic: FieldRule<Exemption> = {
  kind: 'condition',
  *find(exposure) {
    for (const levels of exemptPlaces(exposure, ({ kind }) => kind === 'attic'))
      yield () => ({ ...exemptionAt(levels), fixes: fixesAt(levels) });
  },
};
