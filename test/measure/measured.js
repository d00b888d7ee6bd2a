import { antenna, host, SECTOR, site } from '../helpers.js';

/** A public roof that passes by the method, and not by the envelope. */
export const doubtedRoof = (more = {}) =>
  site({
    buildings: [host()],
    antennas: [antenna({ height_m: 24.5, ...more }, { power_w: 25, gain_dbi: 16, pattern: SECTOR })],
  });

export const PROTOCOL = { number: '7', date: '2026-11-02', calibrated_until: '2027-03-01' };
