# yaml-language-server: $schema=./site.schema.json
# A radio transmitting site. The numbers below are an example: replace them with your own.
# Check the file with `prto check site.yaml`, and make the report with `prto report site.yaml -o out`.
# x runs east and y north, in metres, from any origin. Heights count from the ground.
format: 1

site:
  id: EXAMPLE-1
  # Whatever is left empty prints as a blank to fill in.
  name:
  address:
  owner:
    name:
    address:
  # location: { lat: 55.75, lon: 37.62 } # of the point x = 0, y = 0
  commissioned: # year
  works: # new or reconstruction
  operating_hours:
  equipment_location: # such as "in a cabinet on the roof"
  # other_transmitters: none # others on the site
  # surveyed_radius_m: 200 # every building within this distance of the antennas is listed; needed for a complete result

report:
  number:
  date: # today if empty
  language: ru # or en
  organization:
  city:
  # approver: { role: Position, name: Name }
  # signatories:
  #   - { role: Position, name: Name }

calculation:
  field_factor: 1.15 # K, usually 1.15 to 1.3
  norms: ru-2021

buildings: # the one under the antennas, and its neighbours
  - id: B1
    outline: [[0, 0], [36, 0], [36, 14], [0, 14]] # corners in order
    height_m: 27
    # address: 1 Example Street
    # storeys: 9
    # roof_exit: [18, 7] # the way onto the roof
    use: residential
    roof_access: public # public, restricted (staff only) or none
    # roof_structure: concrete # the roof slab, if it is known: concrete, metal, brick, wood

antennas:
  - id: A1
    position: [33, 7]
    height_above_roof_m: 6 # or height_m, from the ground
    azimuth_deg: 90 # clockwise from north
    mechanical_downtilt_deg: 0 # positive downwards
    length_m: 1.3
    transmitters:
      - standard: LTE
        frequency_mhz: 1800
        # band_mhz: [1805, 1880] # the transmitting band, for the report's table
        # equipment: the transmitter's type
        power_w: 20 # of each transmitter; or power_dbm
        count: 2
        loss_db: 0.5 # or efficiency, or feeder
        gain_dbi: 17.5
        electrical_downtilt_deg: 2
        # With a vendor's file, write `pattern: { file: antenna.msi }` and drop the gain and electrical tilt.
        pattern:
          vertical: { kind: line, beamwidth_deg: 7 }
          horizontal: { kind: sector, beamwidth_deg: 65 }

points: # control points
  - { id: T1, position: [10, 7], height_m: 29 }
