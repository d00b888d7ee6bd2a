/** The plan: OpenLayers in the site's own metres. It only shows the file, and turns gestures into edits of it. */

import { effect, signal } from '@preact/signals';
import Collection from 'ol/Collection.js';
import { ScaleLine, Zoom } from 'ol/control.js';
import { buffer, createEmpty, extend, getSize } from 'ol/extent.js';
import Feature, { type FeatureLike } from 'ol/Feature.js';
import { LineString, Point as Dot } from 'ol/geom.js';
import { defaults, Modify, Snap } from 'ol/interaction.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import Projection from 'ol/proj/Projection.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';
import type { Point, Ring } from '../../../geometry/polygon.js';
import type { BuildingResult } from '../../engine/verdict.js';
import { carryOut } from '../editing/commands.js';
import { type Outcome, reshaped } from '../editing/moves.js';
import { entryOf, type File, ringsOf, toCentimetres } from '../entries.js';
import type { Session } from '../session.js';
import { newestOnly } from '../workers.js';
import { boxing, dragging, isSelected, selectAt } from './dragging.js';
import { type Drawing, drawing } from './drawing.js';
import {
  featuresOf,
  isRingPart,
  lineStyles,
  nameStyle,
  type Part,
  partOf,
  ringOf,
  SPOT_STYLE,
  stylesOf,
} from './features.js';
import { showHeights } from './heights.js';
import { showFindings, showGround } from './overlays.js';
import { showField, showMap } from './pictures.js';

/** Room around what is framed, so that a house can be drawn around a lone mast. */
const MARGIN_M = 25;
const DISTRICT_MARGIN_M = 90;
/** More than are drawn by hand. */
const MANY_BUILDINGS = 8;

/** Metres east and north, as they are. */
export function planView(): View {
  const projection = new Projection({ code: 'site', units: 'm', getPointResolution: (resolution) => resolution });
  return new View({
    projection,
    center: [0, 0],
    resolution: 0.15,
    minResolution: 0.005,
    maxResolution: 40,
    enableRotation: false,
  });
}

/** Buildings are named once they are this wide on the screen. */
const NAMED_FROM_PX = 45;

export const isNamedAt = (feature: FeatureLike, resolution: number): boolean =>
  Math.max(...getSize(feature.getGeometry()!.getExtent())) > NAMED_FROM_PX * resolution;

function withRing(file: File, part: Part, ring: Ring): Outcome {
  if (part.kind === 'outline') return reshaped(file, part.index, ring);
  const value = ringsOf(entryOf(file, part)![part.kind]).with(part.ring!, ring);
  return { edits: [{ path: ['buildings', part.index], key: part.kind, value }], notices: [] };
}

export class Plan {
  readonly map: OlMap;
  readonly field: ReturnType<typeof showField>;
  readonly ruler = signal<Point[]>([]);
  drawing: Drawing | undefined;
  private readonly session: Session;
  private readonly source = new VectorSource();
  /** What gestures snap to: every outline but the one that is being moved. */
  private readonly outlines = new Collection<Feature>();
  private readonly reshapable = new Collection<Feature>();
  private readonly stops: (() => void)[] = [];
  private results: BuildingResult[] = [];
  /** What the plan has already been fitted to by itself. */
  private readonly framed = new Set<string>();

  constructor(session: Session, target: HTMLElement) {
    this.session = session;
    const interactions = defaults({
      doubleClickZoom: false,
      keyboard: false,
      shiftDragZoom: false,
      onFocusOnly: false,
    });
    this.map = new OlMap({ target, view: planView(), controls: [new Zoom(), new ScaleLine()], interactions });
    this.stops.push(showMap(session, this.map));
    this.field = showField(session, this.map);
    this.stops.push(showHeights(session, this.map), showGround(session, this.map));
    const style = (own: FeatureLike, resolution: number): ReturnType<typeof stylesOf> =>
      stylesOf(own, resolution, isSelected(session, own as Feature), this.results);
    const named = (own: FeatureLike, resolution: number): ReturnType<typeof stylesOf> =>
      partOf(own).kind === 'outline' && isNamedAt(own, resolution) ? [nameStyle(own)] : [];
    this.map.addLayer(new VectorLayer({ source: this.source, style, renderBuffer: 200 }));
    this.map.addLayer(new VectorLayer({ source: this.source, style: named, declutter: true }));
    this.stops.push(
      this.field.stop,
      effect(() => this.showFile()),
      effect(() => this.showSelection()),
      effect(() => this.takeTool()),
      this.showMarks(),
      showFindings(session, this.map),
      effect(() => this.showResults()),
      effect(() => this.goToSpot()),
    );
    this.followCursor();
  }

  /** All buildings, or only these features. */
  frame(features = this.source.getFeatures(), marginM = MARGIN_M): void {
    if (features.length === 0) return;
    const extent = features.reduce((all, own) => extend(all, own.getGeometry()!.getExtent()), createEmpty());
    this.map.getView().fit(buffer(extent, marginM));
  }

  private showFile(): void {
    const { file, names, map } = this.session.reading.value ?? {};
    if (!file) return;
    const features = featuresOf(file, new Map(names));
    this.source.clear(true);
    this.source.addFeatures(features);
    this.outlines.clear();
    this.outlines.extend(features.filter((own) => isRingPart(partOf(own))));
    this.session.dragged.value = undefined;
    const antennas = features.filter((own) => partOf(own).kind === 'antenna');
    const count = this.outlines.getLength();
    // Each is news only once. A building that is drawn by hand must not move the plan under the hand.
    const news = count > MANY_BUILDINGS ? 'district' : features.length > 0 ? 'site' : undefined;
    if (news && !this.framed.has(news) && (news === 'district' || this.session.selected.peek().length === 0))
      this.frame(antennas.length ? antennas : features, news === 'district' ? DISTRICT_MARGIN_M : MARGIN_M);
    if (map && !this.framed.has(map.reference) && count === 0)
      this.frame([new Feature(new LineString(map.corners))], 0);
    for (const own of [news, features.length > 0 && 'site', map?.reference]) if (own) this.framed.add(own);
  }

  private showSelection(): void {
    const isShown = this.session.reading.value && this.session.selected.value.length === 1;
    this.reshapable.clear();
    if (isShown) this.reshapable.extend(this.outlines.getArray().filter((own) => isSelected(this.session, own)));
    this.source.changed();
  }

  private reshaping(): Modify {
    const { session } = this;
    const modify = new Modify({ features: this.reshapable });
    modify.on('modifystart', () => session.pending.value++);
    modify.on('modifyend', ({ features }) => {
      const rings = features.getArray().map((own) => ({ part: partOf(own), ring: ringOf(own).map(toCentimetres) }));
      const edited = rings.map(({ part, ring }) => carryOut(session, (file) => withRing(file, part, ring)));
      void Promise.all(edited).finally(() => session.pending.value--);
    });
    return modify;
  }

  private takeTool(): () => void {
    const { session, map } = this;
    const tool = session.tool.value;
    this.drawing = tool === 'select' ? undefined : drawing(session, tool, (line) => (this.ruler.value = line));
    this.ruler.value = [];
    // The last one sees each event first.
    const own = [
      ...(this.drawing
        ? [this.drawing.draw]
        : [boxing(session, this.source), dragging(session, this.source), this.reshaping()]),
      new Snap({ features: this.outlines, pixelTolerance: 7 }),
    ];
    own.forEach((interaction) => map.addInteraction(interaction));
    map.getViewport()!.style.cursor = this.drawing ? 'crosshair' : '';
    return () => {
      this.drawing?.putDown();
      own.forEach((interaction) => map.removeInteraction(interaction));
    };
  }

  private showMarks(): () => void {
    const source = new VectorSource();
    const style = (own: { getGeometry(): unknown }, resolution: number): ReturnType<typeof lineStyles> => {
      const shape = own.getGeometry();
      return shape instanceof LineString ? lineStyles(shape.getCoordinates() as Point[], resolution) : [SPOT_STYLE];
    };
    this.map.addLayer(new VectorLayer({ source, style }));
    return effect(() => {
      const [lines, at] = [[this.session.sectionLine.value ?? [], this.ruler.value], this.session.spot.value?.at];
      source.clear();
      source.addFeatures(lines.filter((line) => line.length > 1).map((line) => new Feature(new LineString(line))));
      if (at) source.addFeature(new Feature(new Dot(at)));
    });
  }

  private showResults(): void {
    const verdict = this.session.verdict.value;
    this.results = this.session.isOfField(verdict?.fieldKey) ? verdict!.results : [];
    this.source.changed();
  }

  private goToSpot(): void {
    const spot = this.session.spot.value;
    const own = spot ? this.source.getFeatures().filter((feature) => isSelected(this.session, feature)) : [];
    this.frame([...own, ...(spot?.at ? [new Feature(new Dot(spot.at))] : [])]);
  }

  private followCursor(): void {
    const { session, map } = this;
    const newest = newestOnly(session.report);
    map.on('pointermove', ({ coordinate, dragging: isDragging }) => {
      session.pointer = coordinate as Point;
      if (isDragging) return;
      newest(
        async () =>
          void (session.cursor.value = await session.live.call('value', session.level.peek(), coordinate as Point)),
      );
    });
    map.getViewport()!.addEventListener('pointerleave', () => (session.pointer = undefined));
    map.on('click', (event) => session.tool.peek() === 'select' && selectAt(session, this.source, event));
    // A figure for the site as it was would pass for today's.
    this.stops.push(
      ...[session.fieldKey, session.level].map((own) => own.subscribe(() => (session.cursor.value = undefined))),
    );
  }

  close(): void {
    for (const stop of this.stops) stop();
    this.map.setTarget(undefined);
  }
}
