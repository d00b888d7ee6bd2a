/** The site file's entries as features of the plan, and how each looks. */

import Feature, { type FeatureLike } from 'ol/Feature.js';
import { LineString, MultiPoint, Point as Dot, Polygon } from 'ol/geom.js';
import { Circle, Fill, RegularShape, Stroke, Style, Text } from 'ol/style.js';
import { RAD_PER_DEG } from '../../../base/numbers.js';
import {
  alongAzimuth,
  between,
  contains,
  distance,
  edgesOf,
  type Point,
  type Ring,
} from '../../../geometry/polygon.js';
import type { SiteFile } from '../../../site/schema.js';
import type { BuildingResult, Subject } from '../../engine/verdict.js';
import { isPoint, isRing, listOf, ringsOf, titleOf } from '../entries.js';
import { figure, t } from '../words.js';

/** What a feature stands for. A courtyard or a fence is one of its building's rings. */
export interface Part extends Subject {
  kind: 'outline' | 'courtyards' | 'closed_areas' | 'antenna' | 'point';
  ring?: number;
  label: string;
  azimuthDeg?: number;
  /** Whether antennas stand on this building. */
  carries?: boolean;
}

export const partOf = (feature: FeatureLike): Part => feature.get('part');
export const ringOf = (feature: FeatureLike): Ring =>
  (feature.getGeometry() as Polygon).getCoordinates()[0].slice(0, -1) as Ring;
export const positionOf = (feature: FeatureLike): Point => (feature.getGeometry() as Dot).getCoordinates() as Point;
export const isRingPart = ({ kind }: Part): boolean => kind !== 'antenna' && kind !== 'point';

export function featuresOf(file: Partial<SiteFile> | undefined, names: Map<string, string>): Feature[] {
  const polygon = (ring: Ring, part: Part): Feature =>
    new Feature({ geometry: new Polygon([[...ring, ring[0]]]), part });
  const masts = listOf(file?.antennas)
    .map(({ position }) => position)
    .filter(isPoint);
  const buildings = listOf(file?.buildings).flatMap((entry, index) => {
    if (!isRing(entry.outline)) return [];
    const height = typeof entry.height_m === 'number' ? t('metres', { value: entry.height_m }) : '?';
    const own = {
      group: 'buildings',
      index,
      label: `${titleOf(entry, names).replace(' · ', '\n')}\n${entry.height_assumed ? '≈ ' : ''}${height}`,
    } as const;
    const inner = (['courtyards', 'closed_areas'] as const).flatMap((kind) =>
      ringsOf(entry[kind]).map((ring, i) => polygon(ring, { ...own, kind, ring: i, label: '' })),
    );
    const carries = masts.some((at) => contains(entry.outline as Ring, at));
    return [polygon(entry.outline, { ...own, kind: 'outline', carries }), ...inner];
  });
  const dots = (['antennas', 'points'] as const).flatMap((group) =>
    listOf(file?.[group]).flatMap(({ id, position, azimuth_deg: azimuth }, index) => {
      const kind = group === 'antennas' ? 'antenna' : 'point';
      const part: Part = {
        group,
        index,
        kind,
        label: String(id),
        azimuthDeg: typeof azimuth === 'number' ? azimuth : undefined,
      };
      return isPoint(position) ? new Feature({ geometry: new Dot(position), part }) : [];
    }),
  );
  return [...buildings, ...dots];
}

const [BLUE, GREEN, ACCENT] = ['#0b3c8c', '#047857', '#0a7cff'];
const WHITE = new Stroke({ color: '#fff', width: 2 });
const HANDLE_PX = 46;

/** Where an antenna is turned by. `resolution` is in metres a pixel. */
export const handleOf = (feature: FeatureLike, resolution: number): Point =>
  alongAzimuth(positionOf(feature), partOf(feature).azimuthDeg ?? 0, HANDLE_PX * resolution);

export const caption = (text: string, color: string, more: object = {}): Text =>
  new Text({
    text,
    declutterMode: 'none',
    font: '600 12px system-ui, sans-serif',
    fill: new Fill({ color }),
    stroke: new Stroke({ color: '#fff', width: 3 }),
    ...more,
  });

export const dimensions = (edges: [Point, Point][], resolution: number): Style[] =>
  edges
    .filter((edge) => distance(...edge) > 28 * resolution)
    .map(
      (edge) =>
        new Style({ geometry: new Dot(between(...edge, 0.5)), text: caption(figure(distance(...edge)), ACCENT) }),
    );

export const RESULT_COLOURS: Record<BuildingResult, string> = {
  failure: '#c01818',
  gap: '#7c3aed',
  condition: '#c77700',
  clear: '#2f7d45',
};

/** A building's label gives way to others. */
export const nameCaption = (text: string, more: object = {}): Text =>
  caption(text, '#222', { declutterMode: 'declutter', overflow: true, font: '11px system-ui, sans-serif', ...more });

/** The middle of a roof with antennas is theirs, so its label goes under it. */
export function nameStyle(feature: FeatureLike): Style {
  const [{ label, carries }, [minX, minY, maxX]] = [partOf(feature), feature.getGeometry()!.getExtent()];
  if (!carries) return new Style({ text: nameCaption(label) });
  const geometry = new Dot([(minX + maxX) / 2, minY]);
  return new Style({ geometry, text: nameCaption(label, { textBaseline: 'top', offsetY: 16 }) });
}

function ringStyles(feature: FeatureLike, resolution: number, isSelected: boolean, result?: BuildingResult): Style[] {
  const { kind } = partOf(feature);
  const tint = result ? RESULT_COLOURS[result] : '#555555';
  const color = isSelected ? ACCENT : kind === 'closed_areas' ? GREEN : tint;
  const isMarked = result !== undefined && result !== 'clear';
  // A strong fill would falsify the field's colours on the roof.
  const fills = { outline: `${tint}14`, courtyards: '#ffffff55' };
  const fill = new Fill({ color: fills[kind as 'outline'] ?? '#04785714' });
  const stroke = new Stroke({
    color,
    width: isMarked ? 3 : isSelected || kind === 'closed_areas' ? 2.5 : 1.2,
    lineDash: kind === 'outline' ? undefined : [6, 4],
  });
  const own = new Style({ fill, stroke });
  if (!isSelected) return [own];
  const corners = new RegularShape({
    points: 4,
    radius: 5.5,
    angle: Math.PI / 4,
    fill: new Fill({ color: '#fff' }),
    stroke: new Stroke({ color, width: 2 }),
  });
  return [
    own,
    new Style({ geometry: new MultiPoint(ringOf(feature)), image: corners }),
    ...dimensions(edgesOf(ringOf(feature)), resolution),
  ];
}

export function stylesOf(
  feature: FeatureLike,
  resolution: number,
  isSelected: boolean,
  results: BuildingResult[],
): Style[] {
  const part = partOf(feature);
  if (isRingPart(part)) return ringStyles(feature, resolution, isSelected, results[part.index]);
  const [fill, zIndex] = [
    new Fill({ color: isSelected ? ACCENT : part.kind === 'point' ? GREEN : BLUE }),
    isSelected ? 3 : 2,
  ];
  if (part.kind === 'point')
    return [
      new Style({
        zIndex,
        image: new RegularShape({ points: 3, radius: 8, fill, stroke: WHITE }),
        text: caption(part.label, GREEN, { offsetY: 16 }),
      }),
    ];
  const dot = new Style({ zIndex, image: new Circle({ radius: 6, fill, stroke: WHITE }) });
  const [tip, rotation] = [handleOf(feature, resolution), (part.azimuthDeg ?? 0) * RAD_PER_DEG];
  const name = caption(part.label, BLUE, { offsetX: 20 * Math.sin(rotation), offsetY: -18 * Math.cos(rotation) });
  if (part.azimuthDeg === undefined && !isSelected) return [dot, new Style({ text: name })];
  const head = isSelected
    ? new Circle({ radius: 7, fill: new Fill({ color: '#fff' }), stroke: new Stroke({ color: ACCENT, width: 3 }) })
    : new RegularShape({ points: 3, radius: 7, rotation, fill });
  return [
    new Style({
      zIndex,
      geometry: new LineString([positionOf(feature), tip]),
      stroke: new Stroke({ color: fill.getColor() as string, width: 2 }),
    }),
    new Style({ zIndex, geometry: new Dot(tip), image: head, text: name }),
    dot,
  ];
}

export const lineStyles = (ends: Point[], resolution: number): Style[] => [
  new Style({
    stroke: new Stroke({ color: ACCENT, width: 2, lineDash: [8, 5] }),
    fill: new Fill({ color: '#0a7cff1a' }),
    image: new Circle({ radius: 4, fill: new Fill({ color: ACCENT }) }),
  }),
  ...dimensions(edgesOf(ends).slice(0, -1), resolution),
];

export const SPOT_STYLE = new Style({
  image: new Circle({ radius: 13, stroke: new Stroke({ color: '#000', width: 3, lineDash: [4, 4] }) }),
});
