/** The zones, buildings and antennas in the site's own metres, a layer for each. */

import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { round } from '../base/numbers.js';
import { alongAzimuth, type Point } from '../geometry/polygon.js';
import type { Site } from '../site/site.js';
import type { ZoneLayer } from './layers.js';

/** A line break would end the value; %% and \U+ start a CAD program's own codes, and %%% is its plain percent sign. */
const asText = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/%(?=%)|(?<=%)%/g, '%%%')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C');

export function toDxf(site: Site, layers: ZoneLayer[]): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Meters);
  const useLayer = (name: string, colour: number): void => dxf.setCurrentLayerName(dxf.addLayer(name, colour).name);
  const addRing = (ring: Point[], elevation: number): void => {
    const vertices = ring.map(([x, y]) => ({ point: point2d(round(x, 3), round(y, 3)) }));
    dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, elevation });
  };
  for (const { kind, heightM = 0, region } of layers) {
    useLayer(
      kind === 'zoz_at_height' ? `ZOZ_${heightM}M`.replace('.', '_') : kind.toUpperCase(),
      kind === 'szz' ? Colors.Magenta : Colors.Red,
    );
    for (const ring of region) addRing(ring, heightM);
  }
  useLayer('BUILDINGS', Colors.White);
  for (const { id, outline, heightM } of site.buildings) {
    addRing(outline, heightM);
    dxf.addText(point3d(...outline[0], heightM), 1, asText(id));
  }
  useLayer('ANTENNAS', Colors.Blue);
  for (const { id, position, heightM, azimuthDeg } of site.antennas) {
    const tip = point3d(...alongAzimuth(position, azimuthDeg, 5), heightM);
    dxf.addLine(point3d(...position, heightM), tip);
    dxf.addText(tip, 1, asText(id));
  }
  return `${dxf.stringify()}\n`;
}
