/** The field at the antennas' own heights, and along their azimuths. */

import { SHIFT_HOURS } from '../../exposure/model.js';
import { staffCriteria } from '../../exposure/places.js';
import { antennaLevels, bySector, ownReachM, profileOf, sharesLevel } from '../../exposure/views.js';
import { serviceMap } from '../../figures/maps.js';
import { type View, type ViewContext } from './context.js';
import { maxOf } from '../../base/numbers.js';
import { chunks } from '../../base/lists.js';

export function serviceView(context: ViewContext): View {
  const { site, format } = context;
  const { model } = context.assessment;
  const [exposure, ceiling] = staffCriteria(model, SHIFT_HOURS);
  return {
    planes: antennaLevels(site.antennas).map((level) => ({
      height: format.given(level.heightM),
      antennas: format.few(
        site.antennas.flatMap((antenna) => (sharesLevel(antenna, level) ? antenna.id : [])),
        8,
      ),
      figure: context.figure('service', () => serviceMap(model, level, context)),
    })),
    keepOut: bySector(site.antennas).map((antennas) => {
      const [publicM, exposureM, ceilingM] = [model.weights.public, exposure, ceiling].map((weights) =>
        maxOf(antennas, (antenna) => ownReachM(model, antennas, antenna, weights)),
      );
      return {
        antenna: antennas.map(({ id }) => id).join(', '),
        height: [...new Set(antennas.map(({ heightM }) => format.given(heightM)))].join('; '),
        azimuth: format.given(antennas[0].azimuthDeg),
        public: format.up(publicM, 1),
        shift: format.up(Math.max(exposureM, ceilingM), 1),
        ceiling: format.up(ceilingM, 1),
      };
    }),
  };
}

export function profilesView(context: ViewContext): View[] {
  const { site, format, assessment } = context;
  const { profileChart, PROFILES_ON_CHART } = context.charts!;
  return chunks(bySector(site.antennas), PROFILES_ON_CHART).map((directions) => ({
    antennas: format.few(
      directions.flat().map(({ id }) => id),
      8,
    ),
    figure: context.figure('profile', () =>
      profileChart(
        directions.map((antennas) => profileOf(assessment.model, antennas)),
        context,
      ),
    ),
  }));
}
