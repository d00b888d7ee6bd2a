/** A dropped picture becomes the map, by two points on it. */

import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { distance, type Point } from '../../../geometry/polygon.js';
import { isPoint, toCentimetres } from '../entries.js';
import { NumberInput, NumbersInput } from '../forms/inputs.js';
import { Dialog } from '../dialog.js';
import { t } from '../words.js';
import { type DroppedProps, store } from './store.js';

type Pair = (Point | undefined)[];

export function Calibration({ session, file, onClose }: DroppedProps): JSX.Element {
  const address = useMemo(() => URL.createObjectURL(file), [file]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  const [pixels, positions] = [useSignal<Pair>([undefined, undefined]), useSignal<Pair>([[0, 0], undefined])];
  const [size, apartM] = [useSignal<Point>([1, 1]), useSignal<number>()];
  const [[a, b], [first, typed]] = [pixels.value, positions.value];
  // With north up, the distance between the points says where the second is.
  const scale = a && b && apartM.value && apartM.value / distance(a, b);
  const second =
    typed ??
    (first && scale ? toCentimetres([first[0] + (b[0] - a[0]) * scale, first[1] - (b[1] - a[1]) * scale]) : undefined);
  const mark = ({ currentTarget, offsetX, offsetY }: MouseEvent): void => {
    const zoom = size.value[0] / (currentTarget as HTMLImageElement).clientWidth;
    const at: Point = [Math.round(offsetX * zoom), Math.round(offsetY * zoom)];
    pixels.value = a && !b ? [a, at] : [at, undefined];
  };
  const apply = async (): Promise<void> => {
    const anchors = [
      { pixel: a, position: first },
      { pixel: b, position: second },
    ];
    await session.edit([{ path: [], key: 'map', value: { file: await store(session, 'maps', file), anchors } }]);
  };
  const field = (key: string, pair: typeof pixels, i: number, value = pair.value[i]): JSX.Element => (
    <label class="row">
      <span>{t(key, { number: i + 1 })}</span>
      <NumbersInput
        label={t(key, { number: i + 1 })}
        value={value}
        onCommit={(at) => (pair.value = pair.value.with(i, isPoint(at) ? at : undefined))}
      />
    </label>
  );
  return (
    <Dialog
      title={t('importing', { name: file.name })}
      onClose={onClose}
      onApply={a && b && first && second ? () => apply().then(onClose, session.report) : undefined}
    >
      <p>{t('calibrate')}</p>
      <div class="calibration">
        <div class="picture">
          <img
            src={address}
            alt={file.name}
            onClick={mark}
            onLoad={({ currentTarget: own }) => (size.value = [own.naturalWidth, own.naturalHeight])}
          />
          {pixels.value.map(
            (at, i) =>
              at && (
                <b
                  key={i}
                  style={{ left: `${(100 * at[0]) / size.value[0]}%`, top: `${(100 * at[1]) / size.value[1]}%` }}
                >
                  {i + 1}
                </b>
              ),
          )}
        </div>
        <div>
          {field('anchor_pixel', pixels, 0)}
          {field('anchor_pixel', pixels, 1)}
          {field('anchor_position', positions, 0)}
          <label class="row">
            <span>{t('anchor_distance')}</span>
            <NumberInput
              label={t('anchor_distance')}
              value={apartM.value}
              onCommit={(m) => ([apartM.value, positions.value] = [m, [first, undefined]])}
            />
          </label>
          {field('anchor_position', positions, 1, second)}
        </div>
      </div>
    </Dialog>
  );
}
