/** The sum at the worst points, term by term. */

import type { Outcome } from '../../verdict/outcome.js';
import { powerAtAntennaW } from '../../exposure/model.js';
import { FIELD_SQUARED_PER_PFD, highest, levelDecimals, sumOf } from '../../base/numbers.js';
import { raysAt } from '../../field/explain.js';
import { NONE } from '../format.js';
import type { View, ViewContext } from './context.js';
import { bandOf } from './equipment.js';
import { placeName } from './place.js';
import { isJudged } from '../../exposure/places.js';

const FOLDED_UNDER_PERCENT = 1;
const MOST_RAYS = 16;

function worstPointView(outcome: Outcome, context: ViewContext): View {
  const { format, wording, assessment } = context;
  const { place } = outcome;
  const max = outcome.method.worst;
  const rays = raysAt(assessment.model.scene, ...max.at);
  // The terms are rounded to the nearest, so that they add up; only their sum is a maximum.
  const threeDigits = (value: number): string =>
    format.fixed(value, value === 0 ? 0 : Math.max(0, levelDecimals(value)));
  const rows = rays.map((ray) => {
    const { antenna, transmitter } = assessment.model.channels[ray.emitter];
    const pfdUwCm2 = ray.pfdUwCm2 * place.transmission;
    const ratio = pfdUwCm2 / transmitter.limits.publicUwCm2;
    const share = (100 * ratio) / max.ratio || 0;
    const view = {
      antenna: antenna.id,
      band: bandOf(transmitter, context),
      kind: wording.get(`ray_${ray.kind}`),
      power: format.significant(powerAtAntennaW(transmitter)),
      gain: format.fixed(transmitter.gainDbi, 2),
      distance: format.fixed(ray.distanceM, ray.distanceM < 2 ? 3 : 2),
      depression: format.fixed(ray.depressionDeg, 1),
      bearing: format.fixed(ray.bearingDeg, 1),
      verticalLoss: format.fixed(ray.verticalLossDb ?? ray.lossDb, 2),
      horizontalLoss: ray.horizontalLossDb === undefined ? NONE : format.fixed(ray.horizontalLossDb, 2),
      pfd: threeDigits(pfdUwCm2),
      field: format.significant(Math.sqrt(pfdUwCm2 * FIELD_SQUARED_PER_PFD)),
      share: format.fixed(share, 1),
    };
    return { view, share, pfdUwCm2 };
  });
  const small = rows.filter(({ share }) => share < FOLDED_UNDER_PERCENT);
  const minor = rows.toSorted((a, b) => b.share - a.share).slice(MOST_RAYS);
  const rest = [...new Set([...small, ...minor])];
  const folded = context.detail === 'brief' && rest.length > 1 ? rest : [];
  return {
    place: placeName(place, context),
    max: format.reading(max),
    attenuation: place.point?.attenuationDb ? format.given(place.point.attenuationDb) : undefined,
    hasTotalLosses: rays.some((ray, i) => ray.verticalLossDb === undefined && !folded.includes(rows[i])),
    rays: rows.map(({ view }) => view),
    mainRays: rows.flatMap((row) => (folded.includes(row) ? [] : row.view)),
    otherRays: folded.length > 0 && {
      count: String(folded.length),
      pfd: threeDigits(sumOf(folded, ({ pfdUwCm2 }) => pfdUwCm2)),
      share: format.fixed(
        sumOf(folded, ({ share }) => share),
        1,
      ),
    },
  };
}

/** A ray has no column for a slab's loss, so rooms are shown only on a storey with antennas, where no loss counts. */
function raysAddUp({ place, method: { worst } }: Outcome, { assessment }: ViewContext): boolean {
  if (place.kind !== 'indoors') return true;
  if (place.storey?.kind !== 'own') return false;
  const sumUwCm2 = sumOf(raysAt(assessment.model.scene, ...worst.at), ({ pfdUwCm2 }) => pfdUwCm2);
  return Math.abs(sumUwCm2 / worst.pfdUwCm2 - 1) < 1e-3;
}

/** The worst roof with antennas, and the place nearest to its own limit if that is another. */
export function worstPointsView(context: ViewContext): View[] {
  const judged = context.assessment.outcomes.filter((own) => isJudged(own.place) && raysAddUp(own, context));
  const roofs = judged.filter(({ roof, place }) => roof && place.carries);
  const worstRoof = roofs.length ? [highest(roofs, (outcome) => outcome.method.worst.ratio)] : [];
  const worst = highest(judged, ({ method }) => method.load.value);
  return [...new Set([...worstRoof, worst])].map((outcome) => worstPointView(outcome, context));
}
