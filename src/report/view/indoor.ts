/** The storeys that have antennas. */

import { highest } from '../../base/numbers.js';
import { floorPlan } from '../../figures/floor-plan.js';
import { isInside } from '../../site/kinds.js';
import { outcomesOf } from '../../verdict/assessment.js';
import type { Outcome } from '../../verdict/outcome.js';
import type { View, ViewContext } from './context.js';
import { decidingLevel } from './place.js';

export function indoorView(context: ViewContext): View | false {
  const { site, assessment, format } = context;
  const storeys = outcomesOf(assessment, 'indoors').filter(({ place }) => place.storey && place.carries);
  if (storeys.length === 0) return false;
  const [own, others] = [true, false].map((side) =>
    storeys.filter(({ place }) => (place.storey!.kind === 'own') === side),
  );
  const levelIn = (some: Outcome[]): string | false =>
    some.length > 0 &&
    decidingLevel(
      highest(some, (each) => each[site.calculation.decideBy].worst.ratio),
      context,
    );
  return {
    only: site.antennas.every(isInside),
    level: levelIn(own),
    otherLevel: levelIn(others),
    fails: storeys.some(({ status }) => status === 'fail'),
    shielded: storeys.some(({ shielding }) => shielding),
    floors: own.map(({ place, method: { worst } }) => ({
      building: format.title(place.building),
      floor: format.given(place.storey!.floorZM - place.building.groundM),
      figure: context.figure('floor', () =>
        floorPlan(assessment.model, { place, worst: { ...worst, text: format.level(worst) } }, context),
      ),
    })),
  };
}
