import { unsearched } from '../../exposure/exposure.js';
import { isJudged } from '../../exposure/places.js';
import type { Site, Transmitter } from '../../site/site.js';
import { fails } from '../measured-place.js';
import type { FieldRule } from '../rule.js';
import { zoneBeyondSurvey } from './zone-beyond-survey.js';

const hasOwnLimit = ({ limits }: Transmitter): boolean => limits.unlessRotatingUwCm2 !== undefined;

const stopped = (site: Site): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => ({
    ...antenna,
    transmitters: antenna.transmitters.map(({ limits, ...own }) => ({
      ...own,
      limits: { ...limits, publicUwCm2: limits.unlessRotatingUwCm2 ?? limits.publicUwCm2 },
    })),
  })),
});

/** A site that complies, or is surveyed far enough, only by the limit for rotating antennas must not transmit while one stands still. */
export const rotating: FieldRule<{ limit: number }> = {
  kind: 'condition',
  *find({ site, places }) {
    const turning = site.antennas.filter(({ transmitters }) => transmitters.some(hasOwnLimit));
    if (turning.length === 0 || places.some(fails)) return;
    const still = unsearched(stopped(site), () => ({}));
    const isOver = still.places.some((levels) => isJudged(levels.place) && levels.exceedsPublicLimit('envelope'));
    if (!isOver && [...zoneBeyondSurvey.find(still)].length === 0) return;
    for (const { id, transmitters } of turning)
      yield { subject: { kind: 'antenna', id }, values: { limit: transmitters.find(hasOwnLimit)!.limits.publicUwCm2 } };
  },
};
