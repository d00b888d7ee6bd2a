/** The permitted heights on the plan. They are computed only while they are shown. */

import { effect } from '@preact/signals';
import type Feature from 'ol/Feature.js';
import { MultiPolygon, Point as Dot } from 'ol/geom.js';
import type OlMap from 'ol/Map.js';
import { Fill, Stroke, Style } from 'ol/style.js';
import { heightColour } from '../../../base/height-colours.js';
import { spotsAlong } from '../../../geometry/label-spots.js';
import { boundsOf, distance, type Point } from '../../../geometry/polygon.js';
import { toPolygons } from '../../../geometry/regions.js';
import type { HeightMap } from '../../engine/design.js';
import type { SlowCalls } from '../../engine/slow.js';
import type { Session } from '../session.js';
import { figure, t } from '../words.js';
import { Remote } from '../workers.js';
import { caption } from './features.js';
import { show, styled } from './overlays.js';

const LINE_COLOUR = '#5c2408';
const MOST_LABELS = 3;

function featuresOf({ bands, contours, restricted }: HeightMap): Feature[] {
  const { minX, minY, maxX, maxY } = boundsOf(restricted.flat());
  const sizeM = Math.max(maxX - minX, maxY - minY);
  const lines = [...contours.map(({ region }) => region), restricted];
  const labels = contours.flatMap(({ heightM, region }, i) => {
    const spots: Point[] = [];
    for (const spot of spotsAlong(region, lines.toSpliced(i, 1).flat(), sizeM / 80, sizeM / 100))
      if (spots.length < MOST_LABELS && spots.every((other) => distance(spot, other) > sizeM / 4)) spots.push(spot);
    const text = caption(t('metres', { value: figure(heightM) }), LINE_COLOUR);
    return spots.map((spot) => styled(new Dot(spot), new Style({ text })));
  });
  const areas = bands.map(({ region }, i) =>
    styled(
      new MultiPolygon(toPolygons(region).map((rings) => rings.map((ring) => [...ring, ring[0]]))),
      new Style({
        fill: new Fill({ color: `${heightColour(i, bands.length)}dd` }),
        stroke: new Stroke({ color: LINE_COLOUR }),
      }),
    ),
  );
  return [...areas, ...labels];
}

export function showHeights(session: Session, map: OlMap): () => void {
  const stopSeeking = effect(() => {
    const [isWanted, fieldKey] = [session.level.value.ofHeights, session.fieldKey.value];
    if (!isWanted || fieldKey === undefined || session.heights.peek()?.fieldKey === fieldKey) return undefined;
    const worker = new Remote<SlowCalls>('slow');
    worker
      .call('heights', session.reading.peek()!.source)
      .then((own) => (session.heights.value = { fieldKey, map: own ?? undefined }), session.report)
      .finally(() => worker.close());
    return () => worker.close();
  });
  const stopShowing = show(map, () => {
    const own = session.heights.value;
    return session.level.value.ofHeights && own?.map && session.isOfField(own.fieldKey) ? featuresOf(own.map) : [];
  });
  // The zone is mostly far larger than what the plan was showing.
  const stopFitting = effect(() => {
    const own = session.level.value.ofHeights && session.heights.value?.map;
    const box = own && boundsOf(own.restricted.flat(), 10);
    if (box) map.getView().fit([box.minX, box.minY, box.maxX, box.maxY]);
  });
  return () => [stopSeeking, stopShowing, stopFitting].forEach((stop) => stop());
}
