/** The site file. Its types and its JSON Schema both come from here. */

import { type Static, Type } from '@sinclair/typebox';
import { LIMITS } from '../base/limits.js';
import { choice, date, formatVersion, identifier, list, mapping, number } from '../yaml/fields.js';
import { optional, pair, path, positive, text } from '../yaml/fields.js';

const position = pair('[x, y] in metres: x to the east, y to the north', 1e8);
const height = (description: string): ReturnType<typeof number> => number(description, 0, 1000);
const samples = list(pair('[angle in degrees, loss in dB]', 360), 2, LIMITS.patternSamples, 'table: digitised points');

const vertical = mapping({
  kind: choice('How the vertical pattern is given', ['dipole', 'array', 'line', 'table']),
  arm_m: optional(number('dipole: length of one arm; λ/4 by default', 1e-4, 100)),
  elements: optional(Type.Integer({ description: 'array: number of tiers', minimum: 1, maximum: 256 })),
  spacing_m: optional(number('array: distance between tiers', 1e-4, 100)),
  length_m: optional(number('line: its length', 1e-3, 100)),
  beamwidth_deg: optional(number('line: half-power width, if the length is not known', 0.5, 180)),
  element: optional(choice('array, line: multiply by the half-wave dipole pattern', ['dipole'])),
  points: optional(samples),
});

const horizontal = mapping({
  kind: choice('How the horizontal pattern is given', ['omni', 'sector', 'table']),
  beamwidth_deg: optional(number('sector: half-power width', 0.5, 179)),
  front_to_back_db: optional(number('sector: the most that the pattern falls; 25 by default', 0, 80)),
  points: optional(samples),
});

const patternSchema = mapping(
  {
    file: optional(path('A pattern file, relative to this file')),
    name: optional(text('Which pattern, in a file that holds several')),
    mirror: optional(Type.Boolean({ description: 'The file counts horizontal angles counter-clockwise' })),
    vertical: optional(vertical),
    horizontal: optional(horizontal),
    dish: optional(mapping({ diameter_m: number('Diameter of the reflector', 0.05, 50) })),
  },
  'One of: file; vertical and horizontal; dish',
);

const gainFields = {
  gain_dbi: optional(number('Gain over an isotropic radiator', -20, 70)),
  gain_dbd: optional(number('Gain over a half-wave dipole', -20, 70)),
  gain_linear: optional(number('Gain as a ratio, over an isotropic radiator', 0.01, 1e7)),
};

const tilt = Type.Unsafe<number | [number, number]>({
  ...pair('Positive downwards. [from, to] takes the worst case over the range', 45),
  type: ['number', 'array'],
  minimum: -45,
  maximum: 45,
});

const transmitter = mapping({
  standard: optional(text('GSM, LTE, РРС…')),
  modulation: optional(text('GMSK, OFDM…')),
  equipment: optional(text('Type of the transmitter')),
  frequency_mhz: positive('27 to 300000 MHz', 1e12),
  band_mhz: optional(
    pair('[from, to], as the report prints the band; the field is computed at frequency_mhz', 300_000),
  ),
  power_w: optional(number('Power of each transmitter; with pulse or duty_factor, while it is on air', 1e-6, 1e8)),
  power_dbm: optional(number('Power of each transmitter', -30, 110)),
  count: optional(
    Type.Integer({ description: 'Number of such transmitters; 1 by default', minimum: 1, maximum: 1000 }),
  ),
  efficiency: optional(number('Share of the power that reaches the antenna', 0.001, 1)),
  loss_db: optional(number('Loss between transmitter and antenna', 0, 30)),
  feeder: optional(
    mapping({
      type: optional(text('Type of the cable')),
      length_m: number('Length of the cable', 0, 2000),
      loss_db_per_100m: number('Loss of the cable at this frequency', 0, 200),
      other_loss_db: optional(number('Connectors, jumpers, combiners', 0, 30)),
    }),
  ),
  ...gainFields,
  electrical_downtilt_deg: optional(tilt),
  scan_azimuth_deg: optional(pair('[from, to] off the boresight, clockwise, for a steered beam', 360)),
  duty_factor: optional(number('Share of the time on air (TDD); 1 by default', 1e-6, 1)),
  pulse: optional(
    mapping(
      { width_us: number('Length of a pulse', 1e-3, 1e6), repetition_hz: number('Pulses a second', 0.1, 1e7) },
      'For a radar. Their product is the share of the time on air',
    ),
  ),
  pattern: optional(patternSchema),
});

const antenna = mapping({
  id: identifier('Short unique name, such as A1'),
  model: optional(text('Model of the antenna; a transmitter with no pattern takes it from the library')),
  operator: optional(text('Who operates it')),
  mounting: optional(text('How it is mounted')),
  position,
  height_m: optional(height('Phase centre above the ground')),
  height_above_roof_m: optional(height('Phase centre above the roof: the one named, or else the highest under it')),
  roof: optional(identifier('Id of the building that height_above_roof_m counts from')),
  support: optional(choice('What carries the antenna', ['roof', 'wall', 'tower', 'pole', 'indoor'])),
  floor_m: optional(height("indoor: its storey's floor, above the ground")),
  floor_above_m: optional(
    height("indoor: the next storey's floor, above the ground; by default the antenna's own height"),
  ),
  azimuth_deg: optional(number('Clockwise from north', -360, 360)),
  mechanical_downtilt_deg: optional(number('Positive downwards', -90, 90)),
  rotating: optional(Type.Boolean({ description: 'The beam turns through all azimuths' })),
  pointing: optional(
    mapping(
      {
        azimuth_deg: optional(pair('[from, to], clockwise', 360)),
        elevation_deg: optional(pair('[from, to], positive upwards', 90)),
      },
      'For a dish that is repointed: each place takes the worst direction in this range',
    ),
  ),
  length_m: optional(number('Length of the radiating part', 0.01, 100)),
  adjustable: optional(
    mapping(
      {
        mechanical_downtilt_deg: optional(pair('[from, to] that its bracket allows', 90)),
        electrical_downtilt_deg: optional(pair('[from, to] that its phase shifters allow', 45)),
        azimuth_deg: optional(pair('[from, to], clockwise', 360)),
        height_m: optional(pair('[from, to] above the ground', 1000)),
      },
      'Limits for prto optimise; equal ends fix a setting. They do not enter the calculation',
    ),
  ),
  confirmed: optional(
    list(
      identifier('Such as gain 11, loss 12.5 or frequency 38, as the gap gives it'),
      0,
      1000,
      'Figures that look wrong, and have been checked',
    ),
  ),
  transmitters: list(transmitter, 1, LIMITS.transmittersPerAntenna),
});

const outline = (description: string): ReturnType<typeof list<typeof position>> =>
  list(position, 3, LIMITS.verticesPerOutline, description);

const building = mapping({
  id: identifier('Short unique name'),
  name: optional(text('Name in the report')),
  address: optional(text('Street and number, for the report')),
  storeys: optional(Type.Integer({ description: 'Number of storeys, for the report', minimum: 1, maximum: 200 })),
  outline: outline('Corners in order around the building'),
  courtyards: optional(list(outline('Corners in order'), 0, 100, 'Open yards within the outline')),
  height_m: positive('Roof above the ground; for a pitched roof, its ridge', 1000),
  height_assumed: optional(Type.Boolean({ description: 'The height is a guess' })),
  height_from_antennas: optional(
    Type.Boolean({
      description: 'The height follows from the antennas on it, and is a guess once they are moved away',
    }),
  ),
  roof_kind: optional(choice('flat by default', ['flat', 'pitched'])),
  eaves_m: optional(positive('Eaves of a pitched roof above the ground', 1000)),
  ridge: optional(list(position, 2, 2, "The ridge's two ends, which give a pitched roof its true slopes")),
  attic: optional(choice('Whether people live or work under a pitched roof', ['inhabited', 'unused'])),
  ground_m: optional(number('Its ground level; by default the highest terrain under its corners, or 0', -500, 9000)),
  balcony_m: optional(number('How far balconies stand out from the walls', 0, 10)),
  use: optional(text('residential, public, industrial, technical or any text. Nobody stays in a technical building')),
  roof_access: optional(choice('Who can get onto the roof; public by default', ['public', 'restricted', 'none'])),
  roof_exit: optional(pair('[x, y] of the door or hatch onto the roof', 1e8)),
  stay_hours: optional(
    positive('Longest stay of staff on the roof in a shift; if it is not given, the allowed time is ordered', 24),
  ),
  blind_walls: optional(
    list(
      Type.Integer({ minimum: 1 }),
      0,
      LIMITS.verticesPerOutline,
      'Walls with no windows; wall 1 joins corners 1 and 2',
    ),
  ),
  blind_areas: optional(
    list(
      mapping({
        wall: Type.Integer({ description: 'Wall 1 joins corners 1 and 2', minimum: 1 }),
        from_m: optional(number('Along the wall from its first corner; by default that corner', 0, 10_000)),
        to_m: optional(number('Along the wall from its first corner; by default its end', 0, 10_000)),
        bottom_m: optional(height('Above the ground; by default the ground')),
        top_m: optional(height('Above the ground; by default the roof')),
      }),
      0,
      100,
      'Parts of walls with no windows and no balconies',
    ),
  ),
  roof_structure: optional(text('concrete, metal, brick or wood: gives the loss through the roof')),
  wall_structure: optional(text('concrete, metal, brick or wood: gives the loss through blind walls and blind areas')),
  roof_loss_db: optional(number('Loss through the roof, for the rooms under it', 0, 60)),
  wall_loss_db: optional(number('Loss through the blind walls, for the rooms behind them', 0, 60)),
  floor_loss_db: optional(number('Loss through a floor, between indoor antennas and other storeys', 0, 60)),
  closed_areas: optional(list(outline('Corners in order'), 0, 100, 'Fenced parts of the roof, which nobody enters')),
});

const point = mapping({
  id: identifier('Short unique name'),
  name: optional(text('Name in the report')),
  position,
  height_m: height('Above the ground'),
  attenuation_db: optional(number('Loss in the walls or roof around a point indoors', 0, 100)),
  limits: optional(choice('Whose limits hold here; staff on a restricted roof, else public', ['public', 'staff'])),
});

const reading = mapping({
  id: identifier("The point's name in the protocol"),
  position,
  height_m: height('Above the ground; on a roof, add its height'),
  pfd_uw_cm2: optional(number('As read, in µW/cm²', 0, 1e7)),
  e_v_m: optional(number('As read, in V/m', 0, 1e4)),
  below_sensitivity: optional(Type.Boolean({ description: "The figure is the instrument's sensitivity" })),
});

const measurement = mapping({
  protocol: optional(
    mapping({
      number: optional(text('Number of the protocol')),
      date: optional(date('Day of the measurement')),
      laboratory: optional(text('Who measured')),
      accreditation: optional(text("The laboratory's accreditation")),
      instrument: optional(text('Type and serial number')),
      calibrated_until: optional(date("Last day of the instrument's calibration")),
    }),
  ),
  uncertainty_db: optional(number("The readings' uncertainty; 6 if it is not stated", 0, 20)),
  power_share: optional(number('Share of the full power that was on air; 1 is full power', 0.001, 1)),
  configuration: optional(text('Code of the antennas as they were measured; prto import writes it')),
  powers_w: optional(
    list(
      positive('Power times count', 1e9),
      0,
      (1 + LIMITS.nearby) * LIMITS.antennas * LIMITS.transmittersPerAntenna,
      "Each transmitter's power as it was measured; prto import writes it",
    ),
  ),
  readings: list(reading, 1, LIMITS.controlPoints),
});

const person = { role: optional(text('Position')), name: optional(text('Name')) };

const firm = {
  organization: optional(text('Who prepared the document')),
  city: optional(text('For the foot of the title page')),
  approver: optional(mapping(person, 'Who approves the document on its title page')),
  signatories: optional(list(mapping(person), 0, 12)),
  logo: optional(path('A PNG or JPEG picture for the title page')),
  frame: optional(Type.Boolean({ description: 'Draw the ГОСТ frame with title blocks' })),
};

export const firmSchema = mapping({ format: optional(formatVersion), ...firm });

const report = mapping({
  number: optional(text('Number of the document')),
  date: optional(date('Date of the document; today by default')),
  language: optional(choice('Language of the report; ru by default', ['ru', 'en'])),
  title: optional(text('Replaces the default title')),
  firm: optional(path("A firm's file, whose keys fill in those that are not given here")),
  ...firm,
});

const map = mapping(
  {
    file: path('A PNG or JPEG picture, relative to this file'),
    anchors: list(
      mapping({ pixel: pair('[column, row] from the top left corner', 1e6), position }),
      2,
      2,
      'Two points far apart',
    ),
    credit: optional(text('Source of the map, printed under the plan')),
  },
  'A map to lie under the situation plan',
);

export const siteSchema = mapping(
  {
    format: formatVersion,
    site: mapping({
      id: identifier('Number or code of the site'),
      name: optional(text('Name of the station')),
      address: optional(text('Address of the station')),
      owner: optional(
        mapping({
          name: optional(text('Owner')),
          address: optional(text('Legal address')),
          phone: optional(text('Whom to call to switch the transmitters off; printed on the warning signs')),
        }),
      ),
      location: optional(
        mapping(
          { lat: number('Degrees north', -89, 89), lon: number('Degrees east', -180, 180) },
          'WGS 84 coordinates of the point x = 0, y = 0',
        ),
      ),
      commissioned: optional(text('Year of commissioning')),
      works: optional(text('new, reconstruction or any text')),
      operating_hours: optional(text('When the transmitters work')),
      equipment_location: optional(text('Where the transmitters stand, such as a cabinet on the roof')),
      other_transmitters: optional(text('What is known of other transmitters at this place')),
      description: optional(text('The site, its roof and its surroundings', 20_000)),
      surveyed_radius_m: optional(
        positive('Every building within this distance of the antennas is listed', LIMITS.siteRadiusM),
      ),
      building_height_limit_m: optional(
        positive('The greatest height of buildings that may be built here; the zone is not followed above it', 1000),
      ),
      surveyed: optional(outline("Every building inside this outline is listed; a map's import writes it")),
    }),
    unconfirmed: optional(
      list(text('A guess that could lower the field', 2000), 0, 2000, 'Delete each entry once you have checked it'),
    ),
    report: optional(report),
    calculation: optional(
      mapping({
        field_factor: optional(number('K, which multiplies the field; 1.15 by default, usually 1.15 to 1.3', 1, 2)),
        reflection: optional(
          choice("Which roofs mirror in the method: the antennas' own (host, the default), all, or none", [
            'host',
            'roof',
            'none',
          ]),
        ),
        shadow: optional(
          choice("The field in a roof's shadow; diffraction by default", ['diffraction', 'zero', 'ignore']),
        ),
        grid_step_m: optional(
          number('Step of the roof grid; a quarter of the shortest wavelength by default', 0.005, 100),
        ),
        decide_by: optional(choice('Which value gives the verdict; method by default', ['method', 'envelope'])),
        norms: optional(path('ru-2021 (default), ru-2003, or a norms file')),
      }),
    ),
    terrain: optional(
      mapping(
        {
          points: optional(list(list(number('Metres', -1e8, 1e8), 3, 3, '[x, y, elevation]'), 3, LIMITS.spotHeights)),
          file: optional(path('A CSV of x_m, y_m and elevation_m, relative to this file')),
        },
        'Spot heights of the ground, in any datum',
      ),
    ),
    nearby: optional(
      list(
        path('A site file, relative to this one'),
        0,
        LIMITS.nearby,
        'Other stations, whose antennas add to the field',
      ),
    ),
    library: optional(path('Folder of antenna models, relative to this file')),
    buildings: optional(list(building, 0, LIMITS.buildings)),
    streets: optional(
      list(
        mapping({
          name: optional(text('Name on the plan')),
          line: list(position, 2, LIMITS.verticesPerOutline, 'Points along its middle'),
        }),
        0,
        LIMITS.streets,
        'Streets for the situation plan; they do not enter the calculation',
      ),
    ),
    antennas: list(antenna, 1, LIMITS.antennas),
    points: optional(list(point, 0, LIMITS.controlPoints, 'Control points')),
    measurements: optional(list(measurement, 0, 100, "Laboratories' readings, one entry for each protocol")),
    map: optional(map),
    imports: optional(
      list(
        mapping({
          file: text('Name of the file'),
          antennas: optional(list(identifier('Id'), 0, 5000)),
          buildings: optional(list(text('Checksums as imported, and the id'), 0, 5000)),
          credit: optional(text('Printed under the plan')),
        }),
        0,
        1000,
        'What came from which file; prto import keeps it, to know what a later import may replace',
      ),
    ),
  },
  'A radio transmitting site, for prto',
);

/** A line of an import's `buildings` is checksums, a space, and the building's id. */
export const idInRecord = (record: string): string => record.slice(record.indexOf(' ') + 1);

/** One model's file in the antenna library. */
export const modelSchema = mapping({
  format: formatVersion,
  model: optional(text('For readers; the model is found by the name of its file')),
  length_m: antenna.properties.length_m,
  patterns: list(
    mapping({
      band_mhz: pair('[from, to], both included', 300_000),
      electrical_downtilt_deg: optional(tilt),
      ...gainFields,
      pattern: patternSchema,
    }),
    1,
    2000,
  ),
});

export type ModelFile = Static<typeof modelSchema>;
export type SiteFile = Static<typeof siteSchema>;
export type AntennaEntry = Static<typeof antenna>;
export type TransmitterEntry = Static<typeof transmitter>;
export type PatternEntry = Static<typeof patternSchema>;
export type BuildingEntry = Static<typeof building>;
export type BlindArea = NonNullable<BuildingEntry['blind_areas']>[number];
export type MeasurementEntry = Static<typeof measurement>;
export type PointEntry = Static<typeof point>;
