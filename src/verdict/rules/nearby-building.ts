import { round } from '../../base/numbers.js';
import { unsearched } from '../../exposure/exposure.js';
import { nearbyShareAt } from '../../exposure/nearby-share.js';
import { PART_FROM } from '../../exposure/zone-field.js';
import { unlistedBuildings } from '../../site/nearby-layout.js';
import { type FieldRule, THE_SITE } from '../rule.js';

/** A house that only a neighbouring station's file lists would be over the limit, and this site has a part in that. */
export const nearbyBuilding: FieldRule<{ station: string; building: string }> = {
  kind: 'gap',
  *find({ site }) {
    const unlisted = unlistedBuildings(site);
    if (unlisted.length === 0) return;
    const { places } = unsearched({ ...site, buildings: [...site.buildings, ...unlisted.map((own) => own.building)] });
    const basis = site.calculation.decideBy;
    for (const { station, building } of unlisted) {
      const isOver = places.some((levels) => {
        const { place } = levels;
        if (place.building !== building || place.judgedFor !== 'public' || !levels.exceedsPublicLimit(basis))
          return false;
        const { at, ratio } = levels[basis].worst;
        return ratio * (1 - nearbyShareAt(levels, at, basis)) >= PART_FROM;
      });
      if (!isOver) continue;
      const append = {
        id: building.id.replace('/', '-'),
        name: building.name,
        address: building.address,
        outline: building.outline.map((corner) => corner.map((m) => round(m, 2))),
        height_m: building.heightM,
      };
      yield {
        subject: THE_SITE,
        values: { station: station.site.id, building: building.id.slice(station.site.id.length + 1) },
        path: ['buildings'],
        fixes: [{ label: 'fix_take_building', edits: [{ path: [], key: 'buildings', append }] }],
      };
    }
  },
};
