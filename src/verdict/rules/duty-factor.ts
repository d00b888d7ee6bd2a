import { cached } from '../../base/cached.js';
import { roundUpLevel } from '../../base/numbers.js';
import { type Exposure, exposureOfVariant } from '../../exposure/exposure.js';
import { isJudged, nameOf } from '../../exposure/places.js';
import type { Site } from '../../site/site.js';
import { mayExceedPublicLimit } from '../exemptions.js';
import { fails } from '../measured-place.js';
import type { FieldRule } from '../rule.js';
import { isStayStated, stayHoursAt } from '../stay.js';

/** So small a share is a radar's, which cannot be on air all the time. */
const PULSED_UNDER = 0.05;

/** Pulses are what a transmitter is, and no setting. */
const alwaysOnAir = (site: Site): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => ({
    ...antenna,
    transmitters: antenna.transmitters.map((own) => (own.pulse ? own : { ...own, dutyFactor: 1 })),
  })),
});

/** With all transmitters always on air, the envelope would break a place's limits or shorten an ordered time, or one more place would have to be closed. */
const reliesOnDuty = cached((exposure: Exposure): boolean => {
  const present = new Map(exposure.places.map((levels) => [nameOf(levels.place), levels]));
  return exposureOfVariant(alwaysOnAir(exposure.site), exposure).places.some((levels) => {
    if (isJudged(levels.place) && levels.excess('envelope')) return true;
    const now = present.get(nameOf(levels.place));
    const isOrdered = now && now.place.judgedFor === 'staff' && !isStayStated(now) && !now.isEmpty;
    if (isOrdered && levels.envelope.permittedHours < stayHoursAt(now)) return true;
    return now && levels.exceedsPublicLimit('envelope') && !mayExceedPublicLimit(now);
  });
});

/** A share of time on air is a setting that an operator can change. A site that complies thanks to it says so. */
export const dutyFactor: FieldRule<{ percent: string }> = {
  kind: 'condition',
  *find(exposure) {
    for (const [a, { id, transmitters }] of exposure.site.antennas.entries()) {
      const shares = transmitters.flatMap(({ dutyFactor: share, pulse }) => (share < 1 && !pulse ? share : []));
      if (shares.length === 0 || exposure.places.some(fails) || !reliesOnDuty(exposure)) continue;
      const percents = [
        ...new Set(
          shares.map((share) => (share < PULSED_UNDER ? roundUpLevel(100 * share) : Math.ceil(100 * share - 1e-9))),
        ),
      ];
      const edits = transmitters.map((_, t) => ({
        path: ['antennas', a, 'transmitters', t],
        key: 'duty_factor',
        value: undefined,
      }));
      yield {
        subject: { kind: 'antenna', id },
        values: { percent: percents.join(' / ') },
        fixes: Math.min(...shares) < PULSED_UNDER ? [] : [{ label: 'fix_always_on', edits }],
      };
    }
  },
};
