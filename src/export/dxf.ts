/** The zones, buildings and antennas in the site's own metres, a layer for each. */

import { Colors, DxfWriter, LWPolylineFlags, MTextAttachmentPoint, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { round } from '../base/numbers.js';
import { spotsAlong } from '../geometry/label-spots.js';
import { alongAzimuth, type Point, signedArea } from '../geometry/polygon.js';
import type { Site } from '../site/site.js';
import type { Corner, ZoneLayer } from './layers.js';
import { groundAt } from '../geometry/terrain.js';
import { topOf } from '../site/heights.js';

/**
 * A label as MTEXT, in ASCII alone. CAD programs read this version of DXF as UTF-8 and GDAL reads it by code page, but
 * \U+ codes mean the same to both; GDAL decodes them only in MTEXT. A line break would end the value. %%, ^, braces and
 * the backslash start a CAD program's own codes, and %%% is its plain percent sign.
 */
const asText = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[\\{}]/g, '\\$&')
    .replace(/%(?=%)|(?<=%)%/g, '%%%')
    .replaceAll('^', '^ ')
    .replace(/[^ -~]/g, (unit) => `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

const MOST_GROUP_CHARACTERS = 250;

/** A long text goes in groups 3 before its last group, 1. The library does not split it. No code is cut in two. */
function splitLongTexts(dxf: string): string {
  return dxf.replace(new RegExp(`^1\\n(.{${MOST_GROUP_CHARACTERS + 1},})$`, 'gm'), (_, text: string) => {
    const parts = [''];
    for (const [code] of text.matchAll(/\\U\+.{4}|%%%|[\\^].|./g)) {
      if (parts.at(-1)!.length + code.length > MOST_GROUP_CHARACTERS) parts.push('');
      parts[parts.length - 1] += code;
    }
    return parts.map((part, i) => `${i < parts.length - 1 ? 3 : 1}\n${part}`).join('\n');
  });
}

const LABELLED_FROM_M2 = 4;

export function toDxf(site: Site, layers: ZoneLayer[], corners: Corner[] = []): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Meters);
  const useLayer = (name: string, colour: number): void =>
    dxf.setCurrentLayerName((dxf.layer(name) ?? dxf.addLayer(name, colour)).name);
  const addRing = (ring: Point[], elevation: number): void => {
    const vertices = ring.map(([x, y]) => ({ point: point2d(round(x, 3), round(y, 3)) }));
    dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, elevation });
  };
  const addLabel = (at: ReturnType<typeof point3d>, text: string): void =>
    void dxf.addMText(at, 1, asText(text), { attachmentPoint: MTextAttachmentPoint.BottomLeft });
  for (const { kind, heightM = 0, zM, region } of layers) {
    const stem = { zoz_at_height: 'ZOZ', lower_than: 'LOWER_THAN' }[kind as string];
    useLayer(
      stem ? `${stem}_${heightM}M`.replace('.', '_') : kind.toUpperCase(),
      kind === 'szz' ? Colors.Magenta : Colors.Red,
    );
    const others = layers.flatMap((other) => (other.region === region ? [] : other.region));
    for (const ring of kind === 'lower_than' ? region.filter((own) => signedArea(own) > LABELLED_FROM_M2) : []) {
      const [[x, y]] = spotsAlong([ring], others, 2, 0);
      addLabel(point3d(round(x, 3), round(y, 3), round(heightM + groundAt(site.terrain, [x, y]), 3)), String(heightM));
    }
    for (const ring of region) {
      if (!site.terrain || zM !== undefined) addRing(ring, zM ?? heightM);
      else {
        const vertices = ring.map(([x, y]) => ({
          point: point3d(round(x, 3), round(y, 3), round(heightM + groundAt(site.terrain, [x, y]), 3)),
        }));
        dxf.addPolyline3D([...vertices, vertices[0]]);
      }
    }
  }
  for (const { number, zone, at } of corners) {
    useLayer(`${zone.toUpperCase()}_POINTS`, Colors.Cyan);
    dxf.addPoint(...at, round(groundAt(site.terrain, at), 3));
    addLabel(point3d(...at, round(groundAt(site.terrain, at), 3)), String(number));
  }
  useLayer('BUILDINGS', Colors.White);
  for (const building of site.buildings) {
    const { id, outline, courtyards } = building;
    for (const ring of [outline, ...courtyards]) addRing(ring, topOf(building));
    addLabel(point3d(...outline[0], topOf(building)), id);
  }
  useLayer('ANTENNAS', Colors.Blue);
  for (const { id, position, zM, azimuthDeg } of site.antennas) {
    const tip = point3d(...alongAzimuth(position, azimuthDeg, 5), zM);
    dxf.addLine(point3d(...position, zM), tip);
    addLabel(tip, id);
  }
  return `${splitLongTexts(dxf.stringify())}\n`;
}
