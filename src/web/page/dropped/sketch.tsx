/** A dropped map as it is drawn. A click on it says where the antennas stand. */

import { ScaleLine, Zoom } from 'ol/control.js';
import { buffer, containsCoordinate } from 'ol/extent.js';
import Feature, { type FeatureLike } from 'ol/Feature.js';
import { Point as Dot, Polygon } from 'ol/geom.js';
import { defaults } from 'ol/interaction.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import VectorSource from 'ol/source/Vector.js';
import { Circle, Fill, Stroke, Style } from 'ol/style.js';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Point } from '../../../geometry/polygon.js';
import type { MapSketch } from '../../protocol.js';
import { nameCaption } from '../plan/features.js';
import { styled } from '../plan/overlays.js';
import { isNamedAt, planView } from '../plan/plan.js';
import { t } from '../words.js';

const AROUND_M = 90;

const shapeOf = (fill: string, color: string, width: number): Style =>
  new Style({ fill: new Fill({ color: fill }), stroke: new Stroke({ color, width }) });
const [HOUSE, HOST] = [shapeOf('#dfe3e9', '#7b8594', 1), shapeOf('#0a62c933', '#0a62c9', 2.5)];
const MAST = new Style({
  image: new Circle({
    radius: 7,
    fill: new Fill({ color: '#0b3c8c' }),
    stroke: new Stroke({ color: '#fff', width: 2 }),
  }),
});

const labelStyle = (own: FeatureLike, resolution: number): Style[] =>
  isNamedAt(own, resolution)
    ? [
        new Style({
          text: nameCaption(own.get('label')),
        }),
      ]
    : [];

export function Sketch({
  sketch,
  mast,
  onPoint,
}: {
  sketch: MapSketch;
  mast?: Point;
  onPoint(at: Point): void;
}): JSX.Element {
  const [box, point] = [useRef<HTMLDivElement>(null), useRef(onPoint)];
  point.current = onPoint;
  const { map, houses, marks } = useMemo(() => {
    const [source, dots] = [new VectorSource(), new VectorSource()];
    const layers = [
      new VectorLayer({ source, style: HOUSE }),
      new VectorLayer({ source, style: labelStyle, declutter: true }),
      new VectorLayer({ source: dots, style: MAST }),
    ];
    const interactions = defaults({ doubleClickZoom: false, onFocusOnly: false });
    const own = new OlMap({ view: planView(), controls: [new Zoom(), new ScaleLine()], interactions, layers });
    own.on('click', ({ coordinate }) => point.current(coordinate as Point));
    return { map: own, houses: source, marks: dots };
  }, []);
  const around = (at: number[]): void => map.getView().fit(buffer([...at, ...at], AROUND_M));
  // Each preview brings the same buildings again, unless an option has moved them.
  useEffect(() => {
    map.setTarget(box.current!);
    houses.clear();
    houses.addFeatures(
      sketch.buildings.map(
        ({ outline, label }) => new Feature({ geometry: new Polygon([[...outline, outline[0]]]), label }),
      ),
    );
    const extent = houses.getExtent();
    if (sketch.mast && extent && containsCoordinate(buffer(extent, AROUND_M), sketch.mast)) around(sketch.mast);
    else if (extent && sketch.buildings.length > 0) map.getView().fit(buffer(extent, 10));
    return () => map.setTarget(undefined);
  }, [sketch.buildings.length, String(sketch.buildings[0]?.outline)]);
  useEffect(() => {
    const hosts = mast ? houses.getFeaturesAtCoordinate(mast) : [];
    marks.clear();
    if (mast)
      marks.addFeatures([
        ...hosts.map((own) => styled(own.getGeometry() as Polygon, HOST)),
        new Feature(new Dot(mast)),
      ]);
  }, [String(mast), sketch]);
  const find = (text: string): void => {
    const words = text
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    const wordsOf = (own: Feature): string[] =>
      own
        .get('label')
        .split('\n')[0]
        .toLowerCase()
        .split(/[\s,]+/);
    const holds = (own: Feature, word: string): boolean =>
      wordsOf(own).some((other) => (/^\d/.test(word) ? other === word : other.startsWith(word)));
    const found = words.length > 0 && houses.getFeatures().find((own) => words.every((word) => holds(own, word)));
    if (found) around((found.getGeometry() as Polygon).getInteriorPoint().getCoordinates().slice(0, 2));
  };
  return (
    <>
      <div class="toolbar">
        <b>{t('click_the_house')}</b>
        <input
          type="search"
          class="last"
          aria-label={t('find_address')}
          placeholder={t('find_address')}
          onInput={({ currentTarget }) => find(currentTarget.value)}
        />
      </div>
      <div ref={box} class="sketch" role="application" aria-label={t('click_the_house')} />
    </>
  );
}
