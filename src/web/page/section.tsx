/** The field in the upright plane along the user's line. */

import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { wholeNumbers } from '../../base/lists.js';
import { niceStep } from '../../base/numbers.js';
import { between, type Point } from '../../geometry/polygon.js';
import type { Section } from '../engine/samples.js';
import { paint } from './colours.js';
import type { Session } from './session.js';
import { figure, t } from './words.js';
import { newestOnly } from './workers.js';

const [WIDTH, HEIGHT, LEFT, BOTTOM] = [720, 170, 34, 16];

function ticks(low: number, high: number, count: number): number[] {
  const stepM = niceStep((high - low) / count);
  return wholeNumbers(Math.ceil(low / stepM), Math.floor((high - stepM / 4) / stepM)).map((i) => i * stepM);
}

export function SectionView({ session }: { session: Session }): JSX.Element {
  const shown = useSignal<Section & { image: string; fieldKey?: string }>();
  const [newest, newestValue] = useMemo(() => [newestOnly(session.report), newestOnly(session.report)], [session]);
  useSignalEffect(() => {
    const [fieldKey, level, ends, dragged] = [
      session.fieldKey.value,
      session.level.value,
      session.sectionLine.value,
      session.dragged.value,
    ];
    if (!ends) return;
    newest(async () => {
      const found = await session.live.call('section', level, ends, dragged ? 90 : 300, dragged ? 40 : 120, dragged);
      shown.value = found && { ...found, image: paint(found, 2).toDataURL(), fieldKey };
    });
  });
  const section = shown.value;
  const { maxX = 1, minY = 0, maxY = 1 } = section?.bounds ?? {};
  const [x, y] = [
    (m: number): number => (m * WIDTH) / maxX,
    (m: number): number => (HEIGHT * (maxY - m)) / (maxY - minY),
  ];
  const probe = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
    const at: Point = between(...session.sectionLine.value!, (clientX - left) / width);
    const zM = maxY - ((clientY - top) / height) * (maxY - minY);
    newestValue(
      async () => void (session.cursor.value = await session.live.call('value', session.level.peek(), at, zM)),
    );
  };
  return (
    <div class={session.isOfField(section?.fieldKey) ? 'section' : 'section stale'}>
      <button class="close" aria-label={t('close')} onClick={() => (session.sectionLine.value = undefined)}>
        ×
      </button>
      {section && (
        <svg viewBox={`${-LEFT} 0 ${WIDTH + LEFT} ${HEIGHT + BOTTOM}`} role="img" aria-label={t('tool_section')}>
          <image href={section.image} width={WIDTH} height={HEIGHT} preserveAspectRatio="none" onMouseMove={probe} />
          <polygon
            class="soil"
            points={[...section.ground.map(([m, z]) => [x(m), y(z)]), [WIDTH, HEIGHT], [0, HEIGHT]].join(' ')}
          />
          {section.buildings.map(({ id, box }, i) => {
            const [from, to] = [x(Math.max(0, box.minX)), x(Math.min(maxX, box.maxX))];
            return (
              <g key={i}>
                <rect x={from} y={y(box.maxY)} width={to - from} height={y(box.minY) - y(box.maxY)} />
                <text x={(from + to) / 2} y={y(box.maxY) + 13} text-anchor="middle">
                  {session.plainly(id).split(' · ')[0]}
                </text>
              </g>
            );
          })}
          {section.antennas.map(([m, z], i) => (
            <circle key={i} cx={x(m)} cy={y(z)} r="3.5" />
          ))}
          {ticks(0, maxX, 12).map((m) => (
            <text key={m} x={x(m)} y={HEIGHT + 13} text-anchor="middle">
              {figure(m)}
            </text>
          ))}
          {ticks(minY, maxY, 6).map((m) => (
            <text key={m} x="-5" y={y(m) + 3} text-anchor="end">
              {figure(m)}
            </text>
          ))}
        </svg>
      )}
    </div>
  );
}
