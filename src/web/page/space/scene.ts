/** The 3D view's scene. z is up, as in the site file. */

import {
  AmbientLight,
  BufferAttribute,
  BufferGeometry,
  Color,
  DirectionalLight,
  DoubleSide,
  Group,
  LineBasicMaterial,
} from 'three';
import { LineSegments, Mesh, MeshLambertMaterial, Path, PerspectiveCamera, Scene, Shape, ShapeGeometry } from 'three';
import { SphereGeometry, SRGBColorSpace, Vector2, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { MarchingCubes } from 'three/addons/objects/MarchingCubes.js';
import { edgesOf } from '../../../geometry/polygon.js';
import type { Patch, Space, Volume } from '../../engine/space.js';
import { channelsOf } from '../colours.js';

/** Many patches make one mesh, so that a district is drawn in one call. */
function meshOf(patches: Patch[], color: string): Mesh {
  const [positions, colours, corners]: number[][] = [[], [], []];
  for (const { columns, positions: own, ratios } of patches) {
    const first = positions.length / 3;
    for (let at = 0; at < own.length / 3 - columns; at++) {
      const node = first + at;
      if ((at + 1) % columns)
        corners.push(node, node + 1, node + columns, node + 1, node + columns + 1, node + columns);
    }
    for (const m of own) positions.push(m);
    for (const ratio of ratios ?? []) {
      const [red, green, blue] = channelsOf(ratio);
      colours.push(...new Color().setRGB(red / 255, green / 255, blue / 255, SRGBColorSpace));
    }
  }
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
    .setIndex(corners);
  if (colours.length > 0) geometry.setAttribute('color', new BufferAttribute(Float32Array.from(colours), 3));
  geometry.computeVertexNormals();
  return new Mesh(geometry, new MeshLambertMaterial({ color, side: DoubleSide, vertexColors: colours.length > 0 }));
}

function zoneOf({ box, heightsM: [lowM, highM], size, ratios }: Volume): Mesh {
  const material = new MeshLambertMaterial({ color: '#e03a2f', transparent: true, opacity: 0.38, depthWrite: false });
  const cubes = new MarchingCubes(size, material, false, false, 200_000);
  cubes.isolation = 0;
  cubes.field.set(ratios.map((ratio) => Math.log(ratio + 1e-6)));
  cubes.update();
  // Its nodes run from −1 in steps of 2/size, and ours stand in the middles of the box's cells.
  cubes.scale.set(box.maxX - box.minX, box.maxY - box.minY, highM - lowM).multiplyScalar(0.5);
  cubes.position.set(box.minX, box.minY, lowM).addScaledVector(cubes.scale, 1 + 1 / size);
  cubes.frustumCulled = false;
  return cubes;
}

function modelOf({ ground, walls, roofs, masts, zone }: Space): Group {
  const group = new Group().add(meshOf([ground], '#dfe6d5'), meshOf(walls, '#ffffff'));
  const slab = new MeshLambertMaterial({ color: '#c9ccd1', side: DoubleSide });
  for (const { region, zM } of roofs) {
    const [outline, ...yards] = region.map((ring) => ring.map(([x, y]) => new Vector2(x, y)));
    const shape = Object.assign(new Shape(outline), { holes: yards.map((yard) => new Path(yard)) });
    group.add(new Mesh(new ShapeGeometry(shape), slab).translateZ(zM));
  }
  const lines = (ends: number[][], color: string): LineSegments =>
    new LineSegments(
      new BufferGeometry().setFromPoints(ends.map((at) => new Vector3(...at))),
      new LineBasicMaterial({ color }),
    );
  group.add(
    lines(
      roofs.flatMap(({ region, zM }) =>
        region
          .flatMap(edgesOf)
          .flat()
          .map((at) => [...at, zM]),
      ),
      '#555555',
    ),
    lines(masts.flat(), '#0b3c8c'),
  );
  for (const [, [x, y, z]] of masts)
    group.add(
      new Mesh(new SphereGeometry(0.7), new MeshLambertMaterial({ color: '#0b3c8c' }))
        .translateX(x)
        .translateY(y)
        .translateZ(z),
    );
  return zone ? group.add(zoneOf(zone)) : group;
}

export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera(35, 1, 1, 50_000);
  private readonly controls: OrbitControls;
  private readonly resizes: ResizeObserver;
  private model: Group | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true });
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.maxPolarAngle = Math.PI / 2;
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener('change', () => this.draw());
    this.scene.background = new Color('#eef3f8');
    this.scene.add(
      new AmbientLight('#ffffff', 2.1),
      new DirectionalLight('#ffffff', 1.3).translateX(-0.5).translateY(-2).translateZ(1.5),
    );
    this.resizes = new ResizeObserver(() => this.draw());
    this.resizes.observe(canvas);
  }

  private draw(): void {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.camera.aspect = clientWidth / (clientHeight || 1);
    this.camera.updateProjectionMatrix();
    this.renderer.render(this.scene, this.camera);
  }

  private clear(): void {
    this.model?.removeFromParent().traverse((part) => (part as Mesh).geometry?.dispose());
  }

  show(space: Space): void {
    if (!this.model) {
      const { minX, minY, maxX, maxY } = space.focus;
      const sizeM = Math.max(60, maxX - minX, maxY - minY);
      this.controls.target.set(
        (minX + maxX) / 2,
        (minY + maxY) / 2,
        (space.masts[0][0][2] + space.masts[0][1][2]) / 2 - 10,
      );
      this.camera.position.set(-0.7, -1.4, 0.7).multiplyScalar(sizeM).add(this.controls.target);
      this.controls.update();
    }
    this.clear();
    this.scene.add((this.model = modelOf(space)));
    this.draw();
  }

  close(): void {
    this.clear();
    this.resizes.disconnect();
    this.controls.dispose();
    this.renderer.dispose();
  }
}
