/** The plan with its tools, its legend and the value under the cursor. */

import { useSignal } from '@preact/signals';
import { Building, Fence, type LucideIcon, MapPin, Maximize, MousePointer2, RadioTower } from 'lucide-preact';
import { Ruler, Slice, SquareDashed } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { parseNumber, roundUpLevel, sumOf } from '../../../base/numbers.js';
import { distance, edgesOf, type Point } from '../../../geometry/polygon.js';
import { Button } from '../button.js';
import { carryOut, remove } from '../editing/commands.js';
import { moved } from '../editing/moves.js';
import { GROUPS, listOf } from '../entries.js';
import { NumberInput } from '../forms/inputs.js';
import { SectionView } from '../section.js';
import { type Session, type Tool, TOOLS } from '../session.js';
import { figure, t } from '../words.js';
import { HeightsLegend, Legend, Symbols } from './legend.js';
import { Plan } from './plan.js';

function Readout({ session }: { session: Session }): JSX.Element {
  const value = session.cursor.value;
  if (!value) return <div class="readout">{t(`hint_${session.tool.value}`)}</div>;
  const [x, y, z] = value.at.map((m) => figure(m, 1));
  if (value.permittedM !== undefined) {
    const height = value.permittedM < Infinity && figure(value.permittedM);
    return (
      <div class="readout">
        <b>{t('permitted_here', { height, x, y })}</b>
      </div>
    );
  }
  const [pfd, ratio, envelope] = [value.pfdUwCm2, value.ratio, value.envelopeUwCm2].map(roundUpLevel);
  const shares = value.shares
    .filter(([, share]) => share >= 0.01)
    .map(([id, share]) => `${id} ${Math.round(100 * share)} %`);
  return (
    <div class="readout">
      <b class={value.ratio > 1 ? 'over' : ''}>{t('under_cursor', { pfd, ratio })}</b>{' '}
      {t('under_cursor_more', { envelope, x, y, z })}
      <br />
      {session.tool.value === 'select' ? shares.join(' · ') : t(`hint_${session.tool.value}`)}
    </div>
  );
}

const ICONS: Record<Tool, LucideIcon> = {
  select: MousePointer2,
  building: Building,
  courtyard: SquareDashed,
  fence: Fence,
  antenna: RadioTower,
  point: MapPin,
  section: Slice,
  ruler: Ruler,
};

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Digits typed while drawing are the next side's length. */
function onKey(event: KeyboardEvent, session: Session, plan: Plan, typed: { value: string }): void {
  const [{ key }, selected, arrow] = [event, session.selected.value, ARROWS[event.key]];
  const [view, draw] = [plan.map.getView(), plan.drawing?.draw];
  const isCommand = event.ctrlKey || event.metaKey;
  if (isCommand && !(draw && event.code === 'KeyZ')) return;
  if (isCommand) {
    // While drawing, undo takes back a corner, and not an earlier edit that is out of sight.
    event.stopPropagation();
    draw!.removeLastPoint();
  } else if (draw && /^[\d.,]$/.test(key)) typed.value += key;
  else if (draw && key === 'Backspace' && typed.value) typed.value = typed.value.slice(0, -1);
  else if (draw && key === 'Backspace') draw.removeLastPoint();
  else if (draw && key === 'Enter' && !typed.value) draw.finishDrawing();
  else if (draw && key === 'Enter') {
    if (parseNumber(typed.value)) plan.drawing!.extend(parseNumber(typed.value)!);
    typed.value = '';
  } else if (key === 'Escape') [session.tool.value, session.selected.value, typed.value] = ['select', [], ''];
  else if (key === 'Delete') remove(session);
  else if (arrow && selected.length > 0)
    void carryOut(session, (file) => moved(file, selected, arrow.map((m) => m * (event.shiftKey ? 1 : 0.1)) as Point));
  else if (arrow) view.adjustCenter(arrow.map((m) => 80 * m * view.getResolution()!));
  else if (['+', '=', '-'].includes(key)) view.adjustZoom(key === '-' ? -1 : 1);
  else return;
  event.preventDefault();
}

export function PlanView({ session }: { session: Session }): JSX.Element {
  const [box, plan, typed] = [useRef<HTMLDivElement>(null), useSignal<Plan>(), useSignal('')];
  useEffect(() => {
    const own = (plan.value = new Plan(session, box.current!));
    return () => own.close();
  }, [session]);
  const level = session.level.value;
  const isStale = !session.isOfField(plan.value?.field.shownFor.value) && !session.dragged.value;
  const ruler = plan.value?.ruler.value ?? [];
  const [antennas, buildings] = GROUPS.map((group) => listOf(session.file?.[group]).length);
  const isBare = buildings === 0 && !session.file?.site?.surveyed_radius_m;
  const next = session.file && (antennas === 0 ? 'next_table' : isBare && 'next_map');
  const take = (tool: Tool): void => {
    session.tool.value = tool;
    box.current!.focus();
  };
  return (
    <div class="plan-view">
      <div class="toolbar">
        <select
          aria-label={t('level')}
          value={level.ofHeights ? 'building' : level.heightM === undefined ? 'roofs' : 'height'}
          onChange={({ currentTarget }) => {
            const heightM =
              currentTarget.value === 'height'
                ? Math.ceil((session.verdict.value?.zone?.lowestM ?? 20) + 2)
                : undefined;
            session.level.value = { ...level, heightM, ofHeights: currentTarget.value === 'building' };
          }}
        >
          <option value="roofs">{t('level_roofs')}</option>
          <option value="height">{t('level_height')}</option>
          <option value="building">{t('level_building')}</option>
        </select>
        {level.heightM !== undefined && (
          <NumberInput
            label={t('level_height')}
            value={level.heightM}
            onCommit={(heightM) => (session.level.value = { ...level, heightM })}
          />
        )}
        <label style={level.ofHeights ? { display: 'none' } : undefined}>
          <input
            type="checkbox"
            checked={level.basis === 'envelope'}
            onChange={({ currentTarget }) =>
              (session.level.value = { ...level, basis: currentTarget.checked ? 'envelope' : 'method' })
            }
          />
          {t('envelope')}
        </label>
        {level.ofHeights ? <HeightsLegend session={session} /> : <Legend session={session} />}
      </div>
      <div class="frame">
        <div
          ref={box}
          class={isStale ? 'map stale' : 'map'}
          tabIndex={0}
          role="application"
          aria-label={t('view_plan')}
          onKeyDown={(event) => onKey(event, session, plan.value!, typed)}
        />
        <div class="tools" role="toolbar" aria-label={t('tools')} aria-orientation="vertical">
          {TOOLS.map((tool) => (
            <Button
              key={tool}
              icon={ICONS[tool]}
              label={t(`tool_${tool}`)}
              hint={t(`hint_${tool}`)}
              pressed={session.tool.value === tool}
              onClick={() => take(tool)}
            />
          ))}
          <Button icon={Maximize} label={t('show_all')} onClick={() => plan.value!.frame()} />
        </div>
        {next && session.tool.value === 'select' && <div class="badge next">{t(next)}</div>}
        {typed.value && <div class="badge">{t('typed_length', { value: typed.value })}</div>}
        {ruler.length > 1 && (
          <div class="badge">
            {t('metres', { value: figure(sumOf(edgesOf(ruler).slice(0, -1), (edge) => distance(...edge))) })}
          </div>
        )}
        {session.reading.value?.isSound === false && antennas > 0 && <div class="badge low">{t('no_field')}</div>}
      </div>
      {session.sectionLine.value && <SectionView session={session} />}
      <Symbols />
      <Readout session={session} />
    </div>
  );
}
