import { leavesOutline } from '../../exposure/zone-crossing.js';
import { type FieldRule, type NoValues, THE_SITE } from '../rule.js';

/** The restriction zone reaches past the spot heights, where the ground is only taken to be level. */
export const zoneBeyondTerrain: FieldRule<NoValues> = {
  kind: 'gap',
  *find({ site: { terrain }, model }) {
    if (terrain && leavesOutline(model, terrain.hull)) yield { subject: THE_SITE, values: {}, path: ['terrain'] };
  },
};
