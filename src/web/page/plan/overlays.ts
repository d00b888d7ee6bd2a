/** What the plan shows and the mouse does not move: streets, the surveyed ground, the zone, readings and failing spots. */

import { effect } from '@preact/signals';
import Feature from 'ol/Feature.js';
import { type Geometry, LineString, MultiLineString, Point as Dot } from 'ol/geom.js';
import VectorLayer from 'ol/layer/Vector.js';
import type OlMap from 'ol/Map.js';
import VectorSource from 'ol/source/Vector.js';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style.js';
import { wholeNumbers } from '../../../base/lists.js';
import { alongAzimuth, type Ring } from '../../../geometry/polygon.js';
import { type Region, unite } from '../../../geometry/regions.js';
import { type Entry, type File, isPoint, isRing, listOf } from '../entries.js';
import { written } from '../forms/figures.js';
import type { Session } from '../session.js';
import { t } from '../words.js';
import { caption, RESULT_COLOURS } from './features.js';

export const LINE_COLOURS = { zone: '#b0158c', surveyed: '#0e7490' };
const WHITE = new Stroke({ color: '#fff', width: 2 });

export function styled(geometry: Geometry, style: Style): Feature {
  const feature = new Feature(geometry);
  feature.setStyle(style);
  return feature;
}

const outlineOf = (region: Region, color: string, lineDash?: number[]): Feature =>
  styled(
    new MultiLineString(region.map((ring) => [...ring, ring[0]])),
    new Style({ stroke: new Stroke({ color, width: 2, lineDash }) }),
  );

function surveyedIn(file: File): Region {
  const { surveyed, surveyed_radius_m: radiusM }: Entry = Object(file?.site);
  const circles = listOf(file?.antennas).flatMap(({ position }): Ring[] =>
    isPoint(position) && Number(radiusM) > 0
      ? [wholeNumbers(1, 72).map((i) => alongAzimuth(position, -5 * i, Number(radiusM)))]
      : [],
  );
  return [...(isRing(surveyed) ? [surveyed] : []), ...unite([], circles)];
}

const streetsIn = (file: File): Feature[] =>
  listOf(file?.streets).flatMap(({ name, line }) => {
    if (!Array.isArray(line) || !line.every(isPoint)) return [];
    const text = caption(String(name ?? ''), '#667', { placement: 'line', font: 'italic 11px system-ui, sans-serif' });
    return styled(new LineString(line), new Style({ stroke: new Stroke({ color: '#8891a033', width: 6 }), text }));
  });

const READING = new RegularShape({ points: 4, radius: 7, fill: new Fill({ color: '#1b2430' }), stroke: WHITE });

const readingsIn = (file: File): Feature[] =>
  listOf(file?.measurements)
    .flatMap(({ readings }) => listOf(readings))
    .flatMap(({ id, position, pfd_uw_cm2: pfd, e_v_m: field, below_sensitivity: isBelow }) => {
      const value = `${isBelow ? '< ' : ''}${written(pfd ?? field)} ${t(pfd === undefined ? 'unit_field' : 'unit_pfd')}`;
      const text = caption(`${id}: ${value}`, '#1b2430', { offsetY: 16 });
      return isPoint(position) ? styled(new Dot(position), new Style({ image: READING, text })) : [];
    });

const NEARBY = new RegularShape({ points: 4, radius: 8, fill: new Fill({ color: '#6b21a8' }), stroke: WHITE });

const nearbyIn = ({ reading }: Session): Feature[] =>
  (reading.value?.nearby ?? []).map(({ station, position }, i, all) => {
    const text = all[i - 1]?.station === station ? undefined : caption(station, '#6b21a8', { offsetY: -16 });
    return styled(new Dot(position), new Style({ image: NEARBY, text }));
  });

const FAILURE = new Style({
  image: new Circle({ radius: 9, fill: new Fill({ color: RESULT_COLOURS.failure }), stroke: WHITE }),
  text: new Text({ text: '!', font: '700 13px system-ui, sans-serif', fill: new Fill({ color: '#fff' }) }),
});

export function show(map: OlMap, features: () => Feature[]): () => void {
  const source = new VectorSource();
  map.addLayer(new VectorLayer({ source }));
  return effect(() => {
    source.clear();
    source.addFeatures(features());
  });
}

/** Under the buildings. */
export const showGround = (session: Session, map: OlMap): (() => void) =>
  show(map, () => [...streetsIn(session.file), outlineOf(surveyedIn(session.file), LINE_COLOURS.surveyed, [2, 6])]);

/** The field's picture is of one height, and can be quiet under a façade that fails. */
export const showFindings = (session: Session, map: OlMap): (() => void) =>
  show(map, () => {
    const verdict = session.verdict.value;
    if (!session.isOfField(verdict?.fieldKey)) return [...readingsIn(session.file), ...nearbyIn(session)];
    const failures = verdict!.findings.flatMap(({ kind, at }) =>
      kind === 'failure' && at ? styled(new Dot(at), FAILURE) : [],
    );
    return [
      outlineOf(session.zone.value, LINE_COLOURS.zone, [9, 4]),
      ...readingsIn(session.file),
      ...nearbyIn(session),
      ...failures,
    ];
  });
