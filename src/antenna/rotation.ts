/** The vertical cut of a tilted antenna that turns through all azimuths: at each angle, the most that it gives in a turn. */

import { wholeNumbers } from '../base/lists.js';
import { maxOf, RAD_PER_DEG, toDb } from '../base/numbers.js';
import { horizontalBeam } from './beam.js';
import { horizontalPower, type TableCut, type TwoCutPattern, verticalPower } from './cuts.js';

const STEPS_IN_DEG = 10;
const DEEPEST_DB = 80;

export function overTurn({ vertical, horizontal }: TwoCutPattern, downtiltDeg: number): TableCut {
  const [sinTilt, cosTilt] = [Math.sin, Math.cos].map((part) => part(downtiltDeg * RAD_PER_DEG));
  const { peakDeg, widthDeg } = horizontalBeam(horizontal);
  const bearingsRad = [
    ...wholeNumbers(-90, 89).map((i) => 2 * i),
    ...wholeNumbers(-10, 10).map((i) => peakDeg + (i * widthDeg) / 10),
  ].map((deg) => deg * RAD_PER_DEG);
  const anglesDeg = wholeNumbers(-90 * STEPS_IN_DEG, 90 * STEPS_IN_DEG).map((i) => i / STEPS_IN_DEG);
  const lossDb = anglesDeg.map((angleDeg) => {
    const [below, level] = [Math.sin, Math.cos].map((part) => part(angleDeg * RAD_PER_DEG));
    const most = maxOf(bearingsRad, (bearingRad) => {
      const [forward, right] = [level * Math.cos(bearingRad), level * Math.sin(bearingRad)];
      const [ahead, down] = [forward * cosTilt + below * sinTilt, below * cosTilt - forward * sinTilt];
      return (
        verticalPower(vertical, Math.atan2(down, Math.hypot(ahead, right))) *
        horizontalPower(horizontal, Math.atan2(right, ahead))
      );
    });
    return Math.min(DEEPEST_DB, -toDb(most));
  });
  return { kind: 'table', anglesDeg, lossDb, member: vertical };
}
