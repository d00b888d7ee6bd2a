import { antenna, rectangle, seeded, site } from '../helpers.js';

/** Six panels that face all ways from two masts, and a dish, among ten houses 70 to 300 m away. */
export function sectoredDistrict(seed, calculation = {}) {
  const random = seeded(seed + 900);
  const roofM = random(18, 35);
  const panel = (i) =>
    antenna(
      {
        id: `A${i}`,
        position: [(i % 2) * 24 + random(1, 5), random(1, 13)],
        height_m: roofM + random(4, 8),
        azimuth_deg: 60 * i + random(0, 50),
        mechanical_downtilt_deg: random(-3, 10),
      },
      {
        frequency_mhz: random(800, 2600),
        power_w: random(40, 200),
        gain_dbi: 17,
        electrical_downtilt_deg: random(0, 4),
        pattern: {
          vertical: { kind: 'line', beamwidth_deg: random(6, 12) },
          horizontal: { kind: 'sector', beamwidth_deg: random(45, 70) },
        },
      },
    );
  const dish = antenna(
    {
      id: 'D',
      position: [15, 7],
      height_m: roofM + 4,
      azimuth_deg: (36 * seed) % 360,
      mechanical_downtilt_deg: random(0, 4),
    },
    { frequency_mhz: 18_000, power_w: 0.5, gain_dbi: 38, pattern: { dish: { diameter_m: 0.6 } } },
  );
  const houses = Array.from({ length: 10 }, (_, i) => {
    const [awayM, angle] = [random(130, 300) - 60 * (i % 2), (i * Math.PI) / 5];
    const outline = rectangle(awayM * Math.sin(angle), awayM * Math.cos(angle), random(10, 25), random(10, 25));
    return { id: `H${i}`, outline, height_m: random(6, roofM + 10) };
  });
  return site({
    calculation: { grid_step_m: 0.5, ...calculation },
    buildings: [{ id: 'host', outline: rectangle(0, 0, 30, 14), height_m: roofM }, ...houses],
    antennas: [...[0, 1, 2, 3, 4, 5].map(panel), dish],
  });
}
