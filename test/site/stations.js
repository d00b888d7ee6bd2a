// Sites on one parallel, for the tests of neighbouring stations.
import { antenna, host, site } from '../helpers.js';

const LAT_DEG = 56;
/** The radius of that parallel on the WGS 84 ellipsoid. */
const PARALLEL_M =
  (6_378_137 * Math.cos((LAT_DEG * Math.PI) / 180)) /
  Math.sqrt(1 - 0.00669438 * Math.sin((LAT_DEG * Math.PI) / 180) ** 2);

/** A site whose origin lies so far east of the 60th meridian. */
export const stationAt = (id, eastM, more = {}) =>
  site({
    ...more,
    site: {
      id,
      location: { lat: LAT_DEG, lon: 60 + ((eastM / PARALLEL_M) * 180) / Math.PI },
      surveyed_radius_m: 2000,
      ...more.site,
    },
  });

export const mastOf = (power_w, more) => [antenna({ support: 'tower', height_m: 50, ...more }, { power_w })];

export const onRoof = (power_w, building) => ({
  buildings: [host({ roof_access: 'none', roof_loss_db: 40, ...building })],
  antennas: [antenna({ height_m: undefined, height_above_roof_m: 5 }, { power_w })],
});
