/** Façades storey by storey. */

import { isJudged } from '../../exposure/places.js';
import { elevationOf } from '../../exposure/storeys.js';
import { facadeElevation } from '../../figures/elevation.js';
import { outcomesOf } from '../../verdict/assessment.js';
import { capped, type View, type ViewContext } from './context.js';
import { outcomeView } from './place.js';
import { isNearLimit, worstToBest } from './selection.js';

const [MOST_FAILING, MOST_NEAR_LIMIT] = [1, 8];

/** Those that fail or have blind parts by the antennas. With the workings, also those near the limit. */
export function elevationsView(context: ViewContext): View[] {
  const { assessment, format, workings } = context;
  const drawn = outcomesOf(assessment, 'facade')
    .filter(({ place }) => isJudged(place))
    .filter(
      (outcome) =>
        outcome.failsByMethod ||
        (outcome.place.carries && outcome.place.building.blindWalls.length > 0) ||
        (workings && isNearLimit(outcome)),
    )
    .sort(worstToBest);
  return capped(drawn, workings ? MOST_NEAR_LIMIT : MOST_FAILING, context).map((outcome) => ({
    ...outcomeView(outcome, context),
    title: format.title(outcome.place.building),
    storeysGuessed: outcome.place.building.storeys === undefined,
    figure: context.figure('facade', () =>
      facadeElevation(outcome, elevationOf(assessment.model, outcome), (reading) => format.inUnits(reading), context),
    ),
  }));
}
