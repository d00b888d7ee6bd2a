/** The folder's sites on one plan, by status. It has no map under it, since the page calls no outside address. */

import { ScaleLine, Zoom } from 'ol/control.js';
import Feature from 'ol/Feature.js';
import { Point as Dot } from 'ol/geom.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import { fromLonLat } from 'ol/proj.js';
import VectorSource from 'ol/source/Vector.js';
import { Circle, Fill, Stroke, Style } from 'ol/style.js';
import View from 'ol/View.js';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { goTo } from '../navigation.js';
import { caption, RESULT_COLOURS } from '../plan/features.js';
import { t } from '../words.js';
import { type Row, type State, STATES } from './listing.js';

const COLOURS: Partial<Record<State, string>> = {
  fail: RESULT_COLOURS.failure,
  incomplete: RESULT_COLOURS.gap,
  conditional: RESULT_COLOURS.condition,
  pass: RESULT_COLOURS.clear,
};

/** The graver a status, the later it is drawn. */
const DOTS = new Map(
  STATES.map((state, rank) => {
    const image = new Circle({
      radius: 7,
      fill: new Fill({ color: COLOURS[state] ?? '#8891a0' }),
      stroke: new Stroke({ color: '#fff', width: 2 }),
    });
    return [state, new Style({ image, zIndex: -rank })];
  }),
);

export function FolderPlan({ rows }: { rows: Row[] }): JSX.Element {
  const [box, source] = [useRef<HTMLDivElement>(null), useRef(new VectorSource()).current];
  const view = useRef(new View({ enableRotation: false, maxZoom: 19, center: [0, 0], zoom: 2 })).current;
  const placed = rows.filter(({ place }) => place);
  useEffect(() => {
    const layers = [
      new VectorLayer({ source, style: (own) => DOTS.get(own.get('state')) }),
      new VectorLayer({
        source,
        declutter: true,
        style: (own) =>
          new Style({ text: caption(own.get('title'), '#1b2430', { offsetY: 18, declutterMode: 'declutter' }) }),
      }),
    ];
    const map = new OlMap({ target: box.current!, view, layers, controls: [new Zoom(), new ScaleLine()] });
    map.on('click', ({ pixel }) =>
      map.forEachFeatureAtPixel(pixel, (own) => (goTo(own.get('site')), true), { hitTolerance: 4 }),
    );
    map.on('pointermove', ({ pixel }) => (box.current!.style.cursor = map.hasFeatureAtPixel(pixel) ? 'pointer' : ''));
    return () => map.setTarget(undefined);
  }, []);
  useEffect(() => {
    source.clear();
    source.addFeatures(
      placed.map(
        ({ site, title, state, place }) =>
          new Feature({ geometry: new Dot(fromLonLat([place!.lon, place!.lat])), site, title, state }),
      ),
    );
    if (placed.length > 0) view.fit(source.getExtent()!, { padding: [50, 70, 50, 70], maxZoom: 17 });
  }, [placed.map(({ site, state }) => site + state).join()]);
  return (
    <>
      <div ref={box} class="sketch" role="application" aria-label={t('folder_plan')} />
      {placed.length < rows.length && <p class="empty">{t('not_on_plan', { count: rows.length - placed.length })}</p>}
    </>
  );
}
