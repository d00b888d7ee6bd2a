/** Selecting, moving and turning by the mouse. The text changes only when the button is let go. */

import { containsExtent } from 'ol/extent.js';
import type Feature from 'ol/Feature.js';
import DragBox from 'ol/interaction/DragBox.js';
import PointerInteraction from 'ol/interaction/Pointer.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import type VectorSource from 'ol/source/Vector.js';
import { highest, RAD_PER_DEG } from '../../../base/numbers.js';
import { contains, distance, type Point, signedArea } from '../../../geometry/polygon.js';
import type { Subject } from '../../engine/verdict.js';
import { carryOut, select, togglesSelection } from '../editing/commands.js';
import { mastOf, moved } from '../editing/moves.js';
import { isAmong } from '../entries.js';
import type { Session } from '../session.js';
import { handleOf, isRingPart, partOf, positionOf, ringOf } from './features.js';

const GRAB_PX = 10;
/** A hand that moves less than this meant a click. */
const SHAKE_PX = 3;

export const isSelected = ({ selected }: Session, feature: Feature): boolean =>
  isAmong(selected.peek(), partOf(feature));

interface Grip {
  feature: Feature;
  turns: boolean;
}

/** The selected antenna's handle; else an antenna or a point, the selected one first; else the smallest building. */
function gripAt(session: Session, source: VectorSource, at: Point, resolution: number): Grip | undefined {
  const features = source.getFeatures().sort((a, b) => +isSelected(session, b) - +isSelected(session, a));
  const isNear = (point: Point): boolean => distance(point, at) <= GRAB_PX * resolution;
  const turned = features.find((own) => partOf(own).kind === 'antenna' && isNear(handleOf(own, resolution)));
  if (turned && (isSelected(session, turned) || partOf(turned).azimuthDeg !== undefined))
    return { feature: turned, turns: true };
  const dot = features.find((own) => !isRingPart(partOf(own)) && isNear(positionOf(own)));
  const around = features.filter((own) => partOf(own).kind === 'outline' && contains(ringOf(own), at));
  const feature = dot ?? (around.length ? highest(around, (own) => -Math.abs(signedArea(ringOf(own)))) : undefined);
  return feature && { feature, turns: false };
}

/** An antenna's dot stands for its whole mast; with Alt, or by its arrow, for itself. */
function subjectsOf(session: Session, { feature, turns }: Grip, { altKey }: MouseEvent): Subject[] {
  const part = partOf(feature);
  return part.kind === 'antenna' && !turns && !altKey ? mastOf(session.file, part.index) : [part];
}

export function dragging(session: Session, source: VectorSource): PointerInteraction {
  let held: (Grip & { from: Point; start: Point; by: Point; hasMoved: boolean }) | undefined;
  const rawAt = ({ map, originalEvent }: MapBrowserEvent): Point =>
    map.getEventCoordinate(originalEvent as MouseEvent) as Point;
  const resolutionOf = ({ map }: MapBrowserEvent): number => map.getView().getResolution()!;

  function turn(raw: Point): void {
    const [part, [x, y]] = [partOf(held!.feature), positionOf(held!.feature)];
    const azimuthDeg = Math.round(Math.atan2(raw[0] - x, raw[1] - y) / RAD_PER_DEG + 360) % 360;
    held!.feature.set('part', { ...part, azimuthDeg });
    session.dragged.value = [{ index: part.index, azimuthDeg }];
  }

  function shift(event: MapBrowserEvent): void {
    const { feature, start, by: earlier } = held!;
    // The event's own coordinate has been snapped to walls and corners, which suits a dot.
    const to = isRingPart(partOf(feature)) ? rawAt(event) : event.coordinate;
    const by = (held!.by = [to[0] - start[0], to[1] - start[1]]);
    const features = source.getFeatures().filter((own) => isSelected(session, own));
    for (const own of features) own.getGeometry()!.translate(by[0] - earlier[0], by[1] - earlier[1]);
    const antennas = features.filter((own) => partOf(own).kind === 'antenna');
    if (antennas.length > 0)
      session.dragged.value = antennas.map((own) => ({ index: partOf(own).index, position: positionOf(own) }));
  }

  function commit({ feature, turns, by }: NonNullable<typeof held>): Promise<void> {
    const [{ group, index, azimuthDeg }, subjects] = [partOf(feature), session.selected.peek()];
    if (turns) return session.edit([{ path: [group, index], key: 'azimuth_deg', value: azimuthDeg }]);
    return carryOut(session, (file) => moved(file, subjects, by));
  }

  return new PointerInteraction({
    handleDownEvent(event) {
      const [from, mouse] = [rawAt(event), event.originalEvent as MouseEvent];
      const grip = gripAt(session, source, from, resolutionOf(event));
      if (!grip || togglesSelection(mouse)) return false;
      const isRing = isRingPart(partOf(grip.feature));
      // Buildings cover the plan, so a drag on one that is not selected pans, and only a click selects it.
      if (isRing && !isSelected(session, grip.feature)) return false;
      const subjects = subjectsOf(session, grip, mouse);
      const joins = !grip.turns && !mouse.altKey && subjects.every((own) => isAmong(session.selected.peek(), own));
      if (!joins) select(session, subjects);
      held = { ...grip, from, start: isRing ? from : positionOf(grip.feature), by: [0, 0], hasMoved: false };
      return true;
    },
    handleDragEvent(event) {
      if (!held!.hasMoved && distance(rawAt(event), held!.from) < SHAKE_PX * resolutionOf(event)) return;
      if (!held!.hasMoved) session.pending.value++;
      held!.hasMoved = true;
      if (held!.turns) turn(rawAt(event));
      else shift(event);
    },
    handleUpEvent() {
      if (held!.hasMoved) void commit(held!).finally(() => session.pending.value--);
      return false;
    },
    handleMoveEvent(event) {
      const grip = gripAt(session, source, rawAt(event), resolutionOf(event));
      const moves = grip && (!isRingPart(partOf(grip.feature)) || isSelected(session, grip.feature));
      event.map.getViewport()!.style.cursor = grip?.turns ? 'grab' : moves ? 'move' : '';
    },
  });
}

/** A box that is drawn with Shift selects all that lies within it. */
export function boxing(session: Session, source: VectorSource): DragBox {
  const box = new DragBox({ condition: ({ originalEvent }) => originalEvent.shiftKey });
  box.on('boxend', () => {
    const extent = box.getGeometry().getExtent();
    const within = source.getFeatures().filter((own) => containsExtent(extent, own.getGeometry()!.getExtent()));
    select(
      session,
      within.map(partOf).filter(({ ring }) => ring === undefined),
    );
  });
  return box;
}

export function selectAt(session: Session, source: VectorSource, event: MapBrowserEvent): void {
  const [{ map }, mouse] = [event, event.originalEvent as MouseEvent];
  const grip = gripAt(session, source, map.getEventCoordinate(mouse) as Point, map.getView().getResolution()!);
  select(session, grip ? subjectsOf(session, grip, mouse) : [], togglesSelection(mouse));
}
