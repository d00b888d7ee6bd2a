/** The plan: OpenLayers in the site's own metres. It only shows the file, and turns gestures into edits of it. */

import { effect, signal } from '@preact/signals';
import Collection from 'ol/Collection.js';
import { ScaleLine, Zoom } from 'ol/control.js';
import { buffer, createEmpty, extend } from 'ol/extent.js';
import Feature from 'ol/Feature.js';
import { LineString, Point as Dot } from 'ol/geom.js';
import { defaults, Modify, Snap } from 'ol/interaction.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import Projection from 'ol/proj/Projection.js';
import VectorSource from 'ol/source/Vector.js';
import View from 'ol/View.js';
import type { Point } from '../../../geometry/polygon.js';
import { entryOf, reshaped, ringsOf, toCentimetres } from '../entries.js';
import type { Session } from '../session.js';
import { newestOnly } from '../workers.js';
import { dragging, isSelected, selectAt } from './dragging.js';
import { type Drawing, drawing } from './drawing.js';
import { FAILURE_STYLE, featuresOf, isRingPart, lineStyles, partOf, ringOf, SPOT_STYLE, stylesOf } from './features.js';
import { showField, showMap } from './pictures.js';

/** Room around what is framed, so that a house can be drawn around a lone mast. */
const MARGIN_M = 25;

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
  private isFramed = false;

  constructor(session: Session, target: HTMLElement) {
    this.session = session;
    const projection = new Projection({ code: 'site', units: 'm', getPointResolution: (resolution) => resolution });
    const view = new View({
      projection,
      center: [0, 0],
      resolution: 0.15,
      minResolution: 0.005,
      maxResolution: 40,
      enableRotation: false,
    });
    const interactions = defaults({ doubleClickZoom: false, keyboard: false, onFocusOnly: false });
    this.map = new OlMap({ target, view, controls: [new Zoom(), new ScaleLine()], interactions });
    this.stops.push(showMap(session, this.map));
    this.field = showField(session, this.map);
    const style = (own: object, resolution: number): ReturnType<typeof stylesOf> =>
      stylesOf(own as Feature, resolution, isSelected(session, own as Feature));
    this.map.addLayer(new VectorLayer({ source: this.source, style, renderBuffer: 200 }));
    this.stops.push(
      this.field.stop,
      effect(() => this.showFile()),
      effect(() => this.showSelection()),
      effect(() => this.takeTool()),
      this.showMarks(),
      this.showFailures(),
      effect(() => this.goToSpot()),
    );
    this.followCursor();
  }

  /** All buildings, or only these features. */
  frame(features = this.source.getFeatures()): void {
    if (features.length === 0) return;
    const extent = features.reduce((all, own) => extend(all, own.getGeometry()!.getExtent()), createEmpty());
    this.map.getView().fit(buffer(extent, MARGIN_M));
  }

  private showFile(): void {
    const { file } = this.session.reading.value ?? {};
    if (!file) return;
    const features = featuresOf(file);
    this.source.clear(true);
    this.source.addFeatures(features);
    this.outlines.clear();
    this.outlines.extend(features.filter((own) => isRingPart(partOf(own))));
    this.session.dragged.value = undefined;
    const antennas = features.filter((own) => partOf(own).kind === 'antenna');
    if (!this.isFramed) this.frame(antennas.length ? antennas : features);
    this.isFramed ||= features.length > 0;
  }

  private showSelection(): void {
    const isShown = this.session.reading.value && this.session.selected.value;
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
      const edited = session.edit((file) =>
        rings.flatMap(({ part, ring }) =>
          part.kind === 'outline'
            ? reshaped(session, file, part.index, ring)
            : {
                path: ['buildings', part.index],
                key: part.kind,
                value: ringsOf(entryOf(file, part)![part.kind]).with(part.ring!, ring),
              },
        ),
      );
      void edited.finally(() => session.pending.value--);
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
      ...(this.drawing ? [this.drawing.draw] : [dragging(session, this.source), this.reshaping()]),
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

  /** The map is of one height, and can be quiet under a façade that fails. */
  private showFailures(): () => void {
    const source = new VectorSource();
    this.map.addLayer(new VectorLayer({ source, style: FAILURE_STYLE }));
    return effect(() => {
      const verdict = this.session.verdict.value;
      const findings = this.session.isCurrent(verdict) ? verdict!.findings : [];
      source.clear();
      source.addFeatures(
        findings.flatMap(({ kind, at }) => (kind === 'failure' && at ? new Feature(new Dot(at)) : [])),
      );
    });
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
      if (isDragging) return;
      newest(
        async () =>
          void (session.cursor.value = await session.live.call('value', session.level.peek(), coordinate as Point)),
      );
    });
    map.on('click', ({ originalEvent }) => {
      const at = map.getEventCoordinate(originalEvent as MouseEvent) as Point;
      if (session.tool.peek() === 'select') selectAt(session, this.source, at, map.getView().getResolution()!);
    });
    // A figure for the site as it was would pass for today's.
    this.stops.push(
      effect(() => void (session.source.value && session.level.value && (session.cursor.value = undefined))),
    );
  }

  close(): void {
    for (const stop of this.stops) stop();
    this.map.setTarget(undefined);
  }
}
