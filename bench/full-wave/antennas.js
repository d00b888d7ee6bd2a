// Wire models, in wavelengths: x is the boresight and z is up.
const RAD = Math.PI / 180;

/** A rod through (x, y, z), leaning `slantDeg` from the vertical across the boresight. */
function rod([x, y, z], length, slantDeg, more) {
  const [dy, dz] = [Math.sin(slantDeg * RAD), Math.cos(slantDeg * RAD)].map((part) => (part * length) / 2);
  return { from: [x, y - dy, z - dz], to: [x, y + dy, z + dz], segments: 7, ...more };
}

/** A column of dipoles. `edge` is the end tiers' share of the middle's voltage; `fillDeg` is their phase lag, which fills nulls. */
function column(
  name,
  mhz,
  { tiers, spacing, tiltDeg = 0, edge = 1, fillDeg = 0, slantDeg = 0, reflector = [], downtiltDeg = 0 },
) {
  const wires = Array.from({ length: tiers }, (_, tier) => {
    const z = (tier - (tiers - 1) / 2) * spacing;
    const out = tiers > 1 ? z / (((tiers - 1) * spacing) / 2) : 0;
    const feed = {
      volts: edge + (1 - edge) * Math.cos((Math.PI / 2) * out),
      phaseRad: 2 * Math.PI * z * Math.sin(tiltDeg * RAD) - fillDeg * RAD * out * out,
    };
    return [
      rod([0, 0, z], 0.47, slantDeg, feed),
      ...reflector.map(([x, y]) => rod([x, y, z], 0.58, slantDeg, { segments: 5 })),
    ];
  }).flat();
  const lengthM = +((((tiers - 1) * spacing + 0.5) * 299.792458) / mhz).toFixed(2);
  return { name, mhz, wires, lengthM, downtiltDeg };
}

const FLAT = [-0.3, -0.15, 0, 0.15, 0.3].map((y) => [-0.24, y]);
const TROUGH = [...FLAT, [-0.16, -0.44], [-0.16, 0.44], [-0.04, -0.54], [-0.04, 0.54]];

const yagi = {
  name: 'yagi-450',
  mhz: 450,
  downtiltDeg: 0,
  lengthM: 0.33,
  wires: [
    [-0.5, 0.49],
    [-0.3, 0.46],
    [-0.1, 0.425],
    [0.15, 0.42],
    [0.4, 0.415],
  ].map(([x, length], i) => rod([x, 0, 0], length, 0, { volts: +(i === 1) })),
};

export const ANTENNAS = [
  column('dipole-450', 450, { tiers: 1, spacing: 1 }),
  column('collinear-1800', 1800, { tiers: 8, spacing: 0.75, tiltDeg: 2 }),
  column('short-900', 900, { tiers: 4, spacing: 0.85, tiltDeg: 6, reflector: TROUGH, downtiltDeg: 6 }),
  column('tapered-800', 800, { tiers: 8, spacing: 0.8, tiltDeg: 8, edge: 0.4, reflector: TROUGH }),
  column('filled-1800', 1800, {
    tiers: 10,
    spacing: 0.82,
    tiltDeg: 6,
    edge: 0.6,
    fillDeg: 40,
    reflector: FLAT,
    downtiltDeg: 3,
  }),
  column('uniform-2600', 2600, { tiers: 12, spacing: 0.9, tiltDeg: 10, reflector: FLAT }),
  column('slant-1800', 1800, {
    tiers: 8,
    spacing: 0.85,
    tiltDeg: 4,
    edge: 0.6,
    slantDeg: 45,
    reflector: FLAT,
    downtiltDeg: 8,
  }),
  column('level-700', 700, { tiers: 5, spacing: 0.75, tiltDeg: 2, edge: 0.7, slantDeg: 90, reflector: [[-0.24, 0]] }),
  yagi,
];

/** Base-station panels and collinears with every parameter drawn at random (Park and Miller's generator). */
export function randomAntennas(count, seed) {
  const random = (low, high) => low + ((high - low) * (seed = (seed * 48_271) % 2_147_483_647)) / 2_147_483_647;
  const pick = (options) => options[Math.floor(random(0, options.length))];
  return Array.from({ length: count }, (_, i) => {
    const [mhz, spacing] = [pick([700, 800, 900, 1800, 2100, 2600, 3500]), random(0.7, 0.92)];
    const mostTiers = Math.min(14, (2.6 * mhz) / 300 / spacing);
    const reflector = pick([FLAT, FLAT, TROUGH, []]);
    const feed = { tiltDeg: random(0, 10), edge: random(0.4, 1), fillDeg: pick([0, 0, 20, 40]) };
    const panel = reflector.length ? { reflector, slantDeg: pick([0, 45]), downtiltDeg: pick([0, 0, 2, 4, 8]) } : {};
    return column(`random${i}-${mhz}`, mhz, {
      tiers: Math.floor(random(3, mostTiers + 1)),
      spacing,
      ...feed,
      ...panel,
    });
  });
}
