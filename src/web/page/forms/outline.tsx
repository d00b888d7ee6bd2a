/** A building's corners, for typing instead of drawing. */

import type { JSX } from 'preact';
import { round } from '../../../base/numbers.js';
import { between, distance, type Point, type Ring, unitVector } from '../../../geometry/polygon.js';
import { carryOut } from '../editing/commands.js';
import { reshaped } from '../editing/moves.js';
import { type Entry, isPoint, isRing, toCentimetres } from '../entries.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { NumberInput, NumbersInput } from './inputs.js';

/** Stretches a building along one wall: every corner from that wall's end onwards moves, so square corners stay square. */
function withWall(outline: Ring, wall: number, lengthM: number): Ring {
  const [from, to] = [outline[wall], outline[(wall + 1) % outline.length]];
  const [[ux, uy], oldM] = [unitVector(from, to), distance(from, to)];
  return outline.map(([x, y]) => {
    const byM = (x - from[0]) * ux + (y - from[1]) * uy > oldM - Math.min(0.5, oldM / 2) ? lengthM - oldM : 0;
    return toCentimetres([x + byM * ux, y + byM * uy]);
  });
}

export function Outline({
  session,
  index,
  entry,
}: {
  session: Session;
  index: number;
  entry: Entry;
}): JSX.Element | null {
  const { outline } = entry;
  if (!isRing(outline)) return null;
  const change = (make: (ring: Ring) => Ring): Promise<void> =>
    carryOut(session, (file) => reshaped(file, index, make(file.buildings![index].outline)));
  const next = (i: number): Point => outline[(i + 1) % outline.length];
  return (
    <details class="more" open={outline.length <= 6} data-path={`buildings/${index}/outline`}>
      <summary>{t('corners')}</summary>
      {outline.map((corner, i) => (
        <div key={i} class="corner">
          <span>{i + 1}</span>
          <NumbersInput
            label={t('corner', { number: i + 1 })}
            value={corner}
            onCommit={(at) => isPoint(at) && change((ring) => ring.with(i, at))}
          />
          <NumberInput
            label={t('wall', { number: i + 1 })}
            value={round(distance(corner, next(i)), 2)}
            onCommit={(m) => m && m > 0 && change((ring) => withWall(ring, i, m))}
          />
          <button
            title={t('split_wall')}
            aria-label={t('split_wall')}
            onClick={() => change((ring) => ring.toSpliced(i + 1, 0, toCentimetres(between(corner, next(i), 0.5))))}
          >
            +
          </button>
          <button
            title={t('remove_corner')}
            aria-label={t('remove_corner')}
            disabled={outline.length < 4}
            onClick={() => change((ring) => ring.toSpliced(i, 1))}
          >
            ×
          </button>
        </div>
      ))}
    </details>
  );
}
