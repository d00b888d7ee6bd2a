/** The envelope's annex: where it bears on the orders, and the points to measure. */

import { isJudged } from '../../exposure/places.js';
import { mayBeOverCeiling } from '../../verdict/programme.js';
import { measuresOf } from '../../verdict/measures.js';
import { asOrdered } from '../../verdict/stay.js';
import { wordTime } from '../../verdict/wording.js';
import { capitalised, NONE } from '../format.js';
import { capped, type View, type ViewContext } from './context.js';
import { placeName, spotView } from './place.js';
import { placesShown } from './places.js';

const [MOST_PLACES, MOST_POINTS] = [10, 60];
const WORST_NEIGHBOURS = 2;

export function upperEstimateView(context: ViewContext): View {
  const { assessment, format, wording, detail } = context;
  const { ordered, given } = measuresOf(assessment);
  const restricted = [ordered, given].flatMap((own) => Object.values(own).flat()).map(({ outcome }) => outcome);
  const shown = placesShown(context).filter(
    ({ place }) => detail === 'full' || place.carries || place.kind === 'ground',
  );
  const neighbours = assessment.outcomes
    .filter(({ place }) => place.building && !place.point && !place.carries && place.judgedFor === 'public')
    .filter(({ place }) => place.kind !== 'indoors')
    .sort((a, b) => b.envelope.worst.ratio - a.envelope.worst.ratio)
    .slice(0, WORST_NEIGHBOURS);
  const own = capped([...new Set([...shown, ...restricted])], MOST_PLACES, context);
  const places = [...new Set([...own, ...neighbours])];
  const points = capped(assessment.measurementPoints, MOST_POINTS, context);
  const nameOf = ({ number }: { number: number }): string =>
    wording.get('measurement_point', { number: String(number) });
  const time = (hours: number): string => (hours === 0 ? format.time(0) : wordTime(asOrdered(hours), wording.language));
  return {
    places: places.map(({ place, roof, status, method, envelope }) => ({
      place: capitalised(placeName(place, context, 'id')),
      method: format.reading(method.worst),
      envelope: format.reading(envelope.worst),
      time: roof && (place.judgedFor === 'staff' || status === 'fail') ? time(envelope.permittedHours) : NONE,
    })),
    anyUnvisited: places.some(
      ({ place, method, envelope }) => !isJudged(place) && method.worst.ratio <= 1 && envelope.worst.ratio > 1,
    ),
    points: points.map((point) => ({
      number: nameOf(point),
      place: capitalised(placeName(point.place, context, point.place.building?.address ? true : 'id')),
      ...spotView(point.place, point.method.at, context),
      method: format.reading(point.method),
      envelope: format.reading(point.envelope),
    })),
    count: String(assessment.measurementPoints.length),
    partlyShown: points.length < assessment.measurementPoints.length && String(points.length),
    overCeiling: format.few(
      assessment.measurementPoints.filter((point) => mayBeOverCeiling(assessment.model, point)).map(nameOf),
      12,
    ),
  };
}
