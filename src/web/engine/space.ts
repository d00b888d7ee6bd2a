/** The site in three dimensions: the ground, walls and roofs with the field on them, and the field in the air. */

import { HEAD_HEIGHT_M, type Model } from '../../exposure/model.js';
import { extentOf } from '../../exposure/zones.js';
import { clamp, maxOf, minOf } from '../../base/numbers.js';
import { distanceToWalls, regionOf } from '../../geometry/footprint.js';
import { boundsOf, type Box, distance, edgesOf, type Point, type Point3 } from '../../geometry/polygon.js';
import type { Region } from '../../geometry/regions.js';
import { groundAt } from '../../geometry/terrain.js';
import { evenAxis, levelPlane, sample } from '../../search/mesh.js';
import { inTheOpen } from '../../search/relief.js';
import { wallSurface } from '../../search/surfaces.js';
import { roofUnder, topOf } from '../../site/heights.js';
import { centres } from './samples.js';

/** Nodes row after row, each as x, y, z. */
export interface Patch {
  columns: number;
  positions: Float32Array;
  /** The ratio to the public limit at each node. */
  ratios?: Float32Array;
}

/** `size` nodes along each axis, x fastest and z slowest, at the centres of the box's cells. */
export interface Volume {
  box: Box;
  heightsM: [number, number];
  size: number;
  ratios: Float32Array;
}

export interface Space {
  ground: Patch;
  walls: Patch[];
  roofs: { region: Region; zM: number }[];
  masts: [foot: Point3, head: Point3][];
  zone?: Volume;
  /** What the view should start with. */
  focus: Box;
}

const MOST_BUILDINGS = 400;

function volumeIn(model: Model, box: Box, heightsM: [number, number], size: number): Volume {
  const [{ quick }, { terrain }] = [model.fields(model.weights.public), model.site];
  const [us, vs] = [centres(box.minX, box.maxX, size), centres(box.minY, box.maxY, size)];
  const ratios = new Float32Array(size ** 3);
  centres(...heightsM, size).forEach((zM, k) =>
    ratios.set(
      sample({ ...levelPlane(zM), us, vs }, terrain ? inTheOpen(quick, terrain) : quick).values,
      k * size * size,
    ),
  );
  return { box, heightsM, size, ratios };
}

/** A rough look finds where the zone is, and a finer one its shape. Its surface needs free cells all around. */
function zoneOf(model: Model): Volume | undefined {
  const { antennas } = model.site;
  const { reachM, floorM } = extentOf(model);
  const [lowM, highM] = [floorM - HEAD_HEIGHT_M, maxOf(antennas, ({ zM }) => zM) + Math.min(reachM, 10 + reachM / 10)];
  const rough = volumeIn(
    model,
    boundsOf(
      antennas.map(({ position }) => position),
      reachM,
    ),
    [lowM, highM],
    40,
  );
  const [xs, ys, zs] = [
    centres(rough.box.minX, rough.box.maxX, 40),
    centres(rough.box.minY, rough.box.maxY, 40),
    centres(lowM, highM, 40),
  ];
  const inside = antennas.map(({ position, zM }): Point3 => [...position, zM]);
  rough.ratios.forEach(
    (ratio, at) => ratio > 0.7 && inside.push([xs[at % 40], ys[Math.floor(at / 40) % 40], zs[Math.floor(at / 1600)]]),
  );
  const box = boundsOf(
    inside.map(([x, y]) => [x, y]),
    2 * (xs[1] - xs[0]),
  );
  const marginM = 3 * (zs[1] - zs[0]);
  const zone = volumeIn(
    model,
    box,
    [minOf(inside, ([, , z]) => z) - marginM, maxOf(inside, ([, , z]) => z) + marginM],
    64,
  );
  return zone.ratios.some((ratio) => ratio > 1) ? zone : undefined;
}

function wallOf(model: Model, edge: [Point, Point], heightsM: [number, number]): Patch {
  const { plane } = wallSurface(model.scene, edge, heightsM);
  const [lengthM, tallM] = [distance(...edge), heightsM[1] - heightsM[0]];
  const us = evenAxis(0, lengthM, lengthM / clamp(Math.ceil(lengthM / 3), 1, 24));
  const vs = evenAxis(...heightsM, tallM / clamp(Math.ceil(tallM / 1.5), 1, 40));
  const positions = [...vs].flatMap((z) =>
    [...us].flatMap((u) => [edge[0][0] + u * plane.direction[0], edge[0][1] + u * plane.direction[1], z]),
  );
  const { values } = sample({ ...plane, us, vs }, model.fields(model.weights.public).quick);
  return { columns: us.length, positions: Float32Array.from(positions), ratios: Float32Array.from(values) };
}

export function spaceOf(model: Model): Space {
  const { antennas, terrain } = model.site;
  const awayM = (building: (typeof model.site.buildings)[number]): number =>
    distanceToWalls(building, antennas[0].position);
  const buildings = model.site.buildings.toSorted((a, b) => awayM(a) - awayM(b)).slice(0, MOST_BUILDINGS);
  const zone = zoneOf(model);
  const focus =
    zone?.box ??
    boundsOf(
      antennas.map(({ position }) => position),
      50,
    );
  const all = boundsOf(
    [...buildings.flatMap(({ outline }) => outline), [focus.minX, focus.minY], [focus.maxX, focus.maxY]],
    20,
  );
  const [xs, ys] = [
    evenAxis(all.minX, all.maxX, (all.maxX - all.minX) / 60),
    evenAxis(all.minY, all.maxY, (all.maxY - all.minY) / 60),
  ];
  const nodes = [...ys].flatMap((y) => [...xs].flatMap((x) => [x, y, groundAt(terrain, [x, y])]));
  return {
    ground: { columns: xs.length, positions: Float32Array.from(nodes) },
    walls: buildings.flatMap((own) =>
      regionOf(own)
        .flatMap(edgesOf)
        .map((edge) => wallOf(model, edge, [own.baseM, topOf(own)])),
    ),
    roofs: buildings.map((own) => ({ region: regionOf(own), zM: topOf(own) })),
    masts: antennas.map((antenna) => {
      const [{ position, zM }, roof] = [antenna, roofUnder(antenna, buildings)];
      return [
        [...position, roof ? topOf(roof) : groundAt(terrain, position)],
        [...position, zM],
      ];
    }),
    zone,
    focus,
  };
}
