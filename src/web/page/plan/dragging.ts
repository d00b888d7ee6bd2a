/** Selecting, moving and turning by the mouse. The text changes only when the button is let go. */

import type Feature from 'ol/Feature.js';
import type { Point as Dot } from 'ol/geom.js';
import PointerInteraction from 'ol/interaction/Pointer.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import type VectorSource from 'ol/source/Vector.js';
import { highest, RAD_PER_DEG } from '../../../base/numbers.js';
import { contains, distance, type Point, signedArea } from '../../../geometry/polygon.js';
import { moved, placed, toCentimetres } from '../entries.js';
import type { Session } from '../session.js';
import { handleOf, isRingPart, partOf, positionOf, ringOf } from './features.js';

const GRAB_PX = 10;
/** A hand that moves less than this meant a click. */
const SHAKE_PX = 3;

export const isSelected = ({ selected }: Session, feature: Feature): boolean =>
  partOf(feature).group === selected.peek()?.group && partOf(feature).index === selected.peek()?.index;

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

export function dragging(session: Session, source: VectorSource): PointerInteraction {
  let held: (Grip & { from: Point; last: Point; hasMoved: boolean }) | undefined;
  const rawAt = ({ map, originalEvent }: MapBrowserEvent): Point =>
    map.getEventCoordinate(originalEvent as MouseEvent) as Point;
  const resolutionOf = ({ map }: MapBrowserEvent): number => map.getView().getResolution()!;

  function follow(event: MapBrowserEvent): void {
    const [{ feature, turns, last }, part, raw] = [held!, partOf(held!.feature), rawAt(event)];
    if (turns) {
      const [x, y] = positionOf(feature);
      const azimuthDeg = Math.round(Math.atan2(raw[0] - x, raw[1] - y) / RAD_PER_DEG + 360) % 360;
      feature.set('part', { ...part, azimuthDeg });
      session.dragged.value = { index: part.index, azimuthDeg };
    } else if (isRingPart(part)) {
      for (const own of source.getFeatures().filter((other) => isSelected(session, other)))
        own.getGeometry()!.translate(raw[0] - last[0], raw[1] - last[1]);
    } else {
      // The event's own coordinate has been snapped to walls and corners.
      const position = toCentimetres(event.coordinate);
      (feature.getGeometry() as Dot).setCoordinates(position);
      if (part.kind === 'antenna') session.dragged.value = { index: part.index, position };
    }
    held!.last = raw;
  }

  function commit({ feature, turns, from, last }: NonNullable<typeof held>): Promise<void> {
    const part = partOf(feature);
    const path = [part.group, part.index];
    if (turns) return session.edit([{ path, key: 'azimuth_deg', value: part.azimuthDeg }]);
    if (!isRingPart(part)) return session.edit((file) => placed(session, file, part, positionOf(feature)));
    return session.edit((file) => moved(file, part, [last[0] - from[0], last[1] - from[1]]));
  }

  return new PointerInteraction({
    handleDownEvent(event) {
      const from = rawAt(event);
      const grip = gripAt(session, source, from, resolutionOf(event));
      if (!grip) return false;
      const { group, index } = partOf(grip.feature);
      // Buildings cover the plan, so a drag on one that is not selected pans, and only a click selects it.
      if (isRingPart(partOf(grip.feature)) && !isSelected(session, grip.feature)) return false;
      session.selected.value = { group, index };
      held = { ...grip, from, last: from, hasMoved: false };
      return true;
    },
    handleDragEvent(event) {
      if (!held!.hasMoved && distance(rawAt(event), held!.from) < SHAKE_PX * resolutionOf(event)) return;
      if (!held!.hasMoved) session.pending.value++;
      held!.hasMoved = true;
      follow(event);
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

export function selectAt(session: Session, source: VectorSource, at: Point, resolution: number): void {
  const grip = gripAt(session, source, at, resolution);
  session.selected.value = grip && { group: partOf(grip.feature).group, index: partOf(grip.feature).index };
}
