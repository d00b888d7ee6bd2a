/** The zones, buildings and antennas in the site's own metres, a layer for each. */

import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { round } from '../base/numbers.js';
import { alongAzimuth, type Point } from '../geometry/polygon.js';
import type { Site } from '../site/site.js';
import type { ZoneLayer } from './layers.js';
import { groundAt } from '../geometry/terrain.js';
import { topOf } from '../site/heights.js';

/** A line break would end the value; %% and \U+ start a CAD program's own codes, and %%% is its plain percent sign. */
const asText = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/%(?=%)|(?<=%)%/g, '%%%')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C');

export function toDxf(site: Site, layers: ZoneLayer[]): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Meters);
  const useLayer = (name: string, colour: number): void =>
    dxf.setCurrentLayerName((dxf.layer(name) ?? dxf.addLayer(name, colour)).name);
  const addRing = (ring: Point[], elevation: number): void => {
    const vertices = ring.map(([x, y]) => ({ point: point2d(round(x, 3), round(y, 3)) }));
    dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, elevation });
  };
  for (const { kind, heightM = 0, zM, region } of layers) {
    useLayer(
      kind === 'zoz_at_height' ? `ZOZ_${heightM}M`.replace('.', '_') : kind.toUpperCase(),
      kind === 'szz' ? Colors.Magenta : Colors.Red,
    );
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
  useLayer('BUILDINGS', Colors.White);
  for (const building of site.buildings) {
    const { id, outline, courtyards } = building;
    for (const ring of [outline, ...courtyards]) addRing(ring, topOf(building));
    dxf.addText(point3d(...outline[0], topOf(building)), 1, asText(id));
  }
  useLayer('ANTENNAS', Colors.Blue);
  for (const { id, position, zM, azimuthDeg } of site.antennas) {
    const tip = point3d(...alongAzimuth(position, azimuthDeg, 5), zM);
    dxf.addLine(point3d(...position, zM), tip);
    dxf.addText(tip, 1, asText(id));
  }
  return `${dxf.stringify()}\n`;
}
