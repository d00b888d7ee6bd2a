// Imports at two sizes: ten times the input should take at most ten times as long.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, runNode, scratch, show } from './measure.js';

const SITE = join(scratch, 'imported.yaml');

/** Houses of ten corners, on a square grid around the origin. */
function houses(count) {
  const side = Math.ceil(Math.sqrt(count));
  return Array.from({ length: count }, (_, i) => {
    const [x, y] = [i % side, Math.floor(i / side)].map((n) => 30 * (n - side / 2));
    return Array.from({ length: 10 }, (__, c) => [x + 10 * Math.cos(c * 0.628), y + 7 * Math.sin(c * 0.628)]);
  });
}

/** With 25 labels to a house. */
function drawing(count) {
  const entities = houses(count).flatMap((ring) => [
    [0, 'LWPOLYLINE', 8, 'Здания', 70, 1, ...ring.flatMap(([x, y]) => [10, x, 20, y])],
    ...Array.from({ length: 25 }, (_, i) => [
      0,
      'TEXT',
      8,
      'Подписи',
      10,
      ring[0][0] - 9 + i,
      20,
      ring[0][1],
      1,
      i ? 'газон' : '5КЖ',
    ]),
  ]);
  return [0, 'SECTION', 2, 'ENTITIES', ...entities.flat(), 0, 'ENDSEC', 0, 'EOF', ''].join('\n');
}

const map = (count, levels) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: houses(count).map((ring, i) => ({
      properties: { levels, name: `Дом ${i}`, address: `улица Примерная, ${i}` },
      geometry: {
        type: 'Polygon',
        coordinates: [[...ring, ring[0]].map(([x, y]) => [30 + x / 55_800, 60 + y / 111_412])],
      },
    })),
  });

function run(content, isAgain) {
  const file = join(scratch, 'surroundings');
  writeFileSync(file, content);
  if (!isAgain) rmSync(SITE, { force: true });
  const result = runNode([CLI, 'import', file, '-o', SITE, '--at', '60,30', '--radius', '2000']);
  return { ...result, buildings: readFileSync(SITE, 'utf8').match(/outline/g).length };
}

const rounds = [200, 2000].map((count) => ({
  'A DXF with 50,000 labels, over 5,000': run(drawing(count)),
  'A map of 2,000 buildings, over 200': run(map(count, 5)),
  'Its later version, with every height changed': run(map(count, 9), true),
}));
for (const [name, { seconds, megabytes, buildings }] of Object.entries(rounds[1]))
  show(
    name,
    (seconds / rounds[0][name].seconds).toFixed(1),
    `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB, ${buildings} buildings`,
  );
