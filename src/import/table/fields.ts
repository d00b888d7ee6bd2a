/** What a column can hold. Field names are those of the site file wherever there is one. */

export const FIELDS = [
  'station',
  'address',
  'id',
  'sector',
  'row_number',
  'model',
  'antenna_kind',
  'mounting',
  'operator',
  'standard',
  'modulation',
  'equipment',
  'pattern',
  'status',
  'note',
  'frequency_mhz',
  'frequency_ghz',
  'band',
  'earfcn',
  'power_w',
  'power_dbm',
  'power_dbw',
  'total_power_w',
  'total_power_dbm',
  'total_power_dbw',
  'antenna_power_w',
  'antenna_power_dbm',
  'antenna_power_dbw',
  'port_power_w',
  'port_power_dbm',
  'port_power_dbw',
  'eirp_w',
  'eirp_dbm',
  'eirp_dbw',
  'erp_w',
  'erp_dbm',
  'erp_dbw',
  'count',
  'carriers',
  'ports',
  'antenna_count',
  'loss_db',
  'extra_loss_db',
  'efficiency',
  'feeder_length_m',
  'feeder_loss_db_per_100m',
  'feeder_loss_db_per_m',
  'gain_dbi',
  'gain_dbd',
  'gain_linear',
  'height_m',
  'height_above_roof_m',
  'heights_ground_roof_m',
  'heights_roof_ground_m',
  'height_above_sea_m',
  'ground_above_sea_m',
  'roof_height_m',
  'azimuth_deg',
  'azimuth_elevation_deg',
  'mechanical_downtilt_deg',
  'electrical_downtilt_deg',
  'total_downtilt_deg',
  'mechanical_electrical_downtilt_deg',
  'electrical_mechanical_downtilt_deg',
  'mechanical_elevation_deg',
  'electrical_elevation_deg',
  'total_elevation_deg',
  'mechanical_electrical_elevation_deg',
  'electrical_mechanical_elevation_deg',
  'horizontal_beamwidth_deg',
  'vertical_beamwidth_deg',
  'horizontal_vertical_beamwidth_deg',
  'vertical_horizontal_beamwidth_deg',
  'front_to_back_db',
  'pulse_width_us',
  'repetition_hz',
  'rotation',
  'length_m',
  'diameter_m',
  'size_m',
  'x_m',
  'y_m',
  'x_y_m',
  'latitude',
  'longitude',
  'latitude_longitude',
  'longitude_latitude',
  'ignore',
] as const;

export const POWER_KINDS = ['power', 'total_power', 'antenna_power', 'port_power', 'eirp', 'erp'] as const;
export type PowerKind = (typeof POWER_KINDS)[number];

/** A title may leave the unit or the plane to the cells. One subcarrier's power is known only to be refused. */
export type Field = (typeof FIELDS)[number] | PowerKind | 'gain' | 'beamwidth' | 'subcarrier_power';

export const isPower = (field = ''): boolean => /power|^ei?rp/.test(field);
export const isHeight = (field = ''): boolean => field.startsWith('height');
export const isFrequency = (field = ''): boolean => /^(frequency|band$|earfcn)/.test(field);

/** The fields whose cells hold figures. */
export const isMeasure = (field = ''): boolean =>
  isPower(field) ||
  isFrequency(field) ||
  /_(m|deg|db|100m)$|^(gain|count|carriers|ports|antenna_count|efficiency|beamwidth)/.test(field);

/** The quantity that a field is one form of. Undefined for words and places. */
export const familyOf = (field: Field | undefined): string | undefined =>
  /power|gain|height|beamwidth|tilt|loss|freq|azimuth|count|carriers/.exec(
    field?.replace('elevation', 'tilt') ?? '',
  )?.[0];
