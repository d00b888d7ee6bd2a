title: Materials for the sanitary-epidemiological review of a radio transmitting site
page_before: 'Page '
page_between: ' of '
table: Table {{number}}.
table_continued: Table {{number}}, continued
figure: Figure {{number}}.
annex: Annex {{letter}}.
annex_letters: ABCDEFGHJKLMNPQRST
default_signatory: Calculated by
and_more: '{{names}} and {{count}} more'
warning_about: 'Antenna {{id}}: {{text}}'
warning_confirmed: '{{text}} Marked by the author: checked, and correct.'
lat_north: '{{value}}° N'
lat_south: '{{value}}° S'
lon_east: '{{value}}° E'
lon_west: '{{value}}° W'
works_new: new build
works_reconstruction: reconstruction
use_residential: residential
use_public: public
use_industrial: industrial
use_technical: technical
use_garages: 'garages'
use_garage: 'garage'
use_shed: 'shed'
use_hut: 'hut'
use_barn: 'barn'
use_kiosk: 'kiosk'
use_roof: 'canopy'
use_carport: 'carport'
use_greenhouse: 'greenhouse'
use_service: 'service'
use_guardhouse: 'guardhouse'
use_construction: 'under construction'
use_parking: 'car park'
use_pavilion: 'pavilion'
use_ruins: 'ruins'
access_public: open
access_restricted: staff only
access_none: none
role_limits: exposure limits
role_siting: siting of radio stations
role_zones: definitions of the protection and restriction zones
role_method: guideline on determining field levels
role_dishes: guideline for aperture antennas
level_pfd: '{{value}} µW/cm²'
level_field: '{{value}} V/m'
level_ratio: '{{value}} × the limit'
exposure_pfd: '{{value}} (µW/cm²)·h'
exposure_field: '{{value}} (V/m)²·h'
metres: '{{value}} m'
time_none: not permitted
time_any: no limit
time_hours: '{{value}} h'
time_minutes: '{{value}} min'
status_pass: within limit
status_fail: exceeded
status_not_judged: not judged
place_roof: the roof of building {{name}}
place_facade: the façade of building {{name}}
place_ground: the ground
place_point: control point {{name}}
ray_direct: dir.
ray_image: refl.
ray_diffracted: diff.
pattern_file: file {{file}}
pattern_dish: dish of {{diameter}} m
pattern_vertical_dipole: dipole
pattern_vertical_array: array
pattern_vertical_line: 'vertical: line source'
pattern_vertical_table: digitised graph
pattern_horizontal_omni: omnidirectional
pattern_horizontal_sector: 'horizontal: sector'
pattern_horizontal_table: digitised in azimuth
cut_horizontal: Horizontal plane, dB
cut_vertical: Vertical plane, dB
cut_dish_far: In the far field, dB
cut_dish_near: At {{distance}} m, dB
north: N
scale: Scale 1:{{scale}}
scale_short: '1:{{scale}}'
axes_plan: Coordinates in metres.
axes_section: Distance from the antenna and height in metres.
axis_pfd: PFD, µW/cm²
axis_ratio: Ratio to the limit
axis_distance: Distance from the antenna along its azimuth, m
axis_over_roof: '2 m above roof level'
axis_over_ground: '2 m above the ground'
legend_antenna: antenna and its azimuth
legend_maximum: maximum
legend_public: public limit
legend_staff: workers' limit
legend_ceiling: workers' ceiling
part_roof: roof
part_facade: façade
worst_roof: Roof of {{id}}
worst_facade: Façade of {{id}}
legend_building: building and its height
legend_footprint: restriction zone from above
legend_protection: protection zone
legend_point: control point
legend_above: above the public limit
legend_above_on_roof: 'over the public limit, from 0.5 to 2 m up'
legend_cut: building cut by the plane
legend_lower: building below the plane
section_length: out to {{value}} m
section_lowest: from {{value}} m up
status_measure: to be measured
measurement_point: M{{number}}
legend_measure: point to measure
legend_envelope_public: only the envelope is above the public limit
legend_envelope_staff: only the envelope is above the workers' limit
pattern_mirrored: mirrored
pattern_worst_case: worst case
patterns_title: Radiation patterns
frame_changes: Rev.|Sheet|Doc. no.|Signed|Date
frame_sheets: Stage|Sheet|Sheets
corner: ({{x}}, {{y}})
banner_incomplete: 'INCOMPLETE ASSESSMENT: this document does not show that the site is safe'
status_conditional: conditional
place_closed: the fenced area on the roof of building {{name}}
place_indoors: the rooms of building {{name}}
part_closed: fenced area
part_indoors: rooms
worst_closed: Fenced area on the roof of {{id}}
worst_indoors: Rooms of building {{id}}
place_attic: 'the attic of building {{name}}'
part_attic: 'attic'
worst_attic: 'Attic of building {{id}}'
legend_closed: closed area
legend_body: public limit at 0.5–2 m
legend_worst: maximum at 0.5–2 m
legend_fence: fence needed
level_field_ratio: '{{value}} V/m (sum of ratios to the limits {{ratio}})'
pattern_horizontal_steered: 'steered beam'
pattern_scan: 'worst case over a scan from {{from}}° to {{to}}°'
legend_contours: 'contour lines, every {{value}} m'
support_roof: 'on the roof'
support_wall: 'on the wall'
support_tower: 'on a tower'
support_pole: 'on a pole'
shape_pitched: 'a pitched roof with its eaves at {{value}} m, judged with its attic'
shape_slopes: 'a pitched roof with its eaves at {{value}} m, judged over its true slopes'
shape_attic_inhabited: 'an inhabited attic, judged as rooms, with its gables as façades'
shape_attic_unused: 'an unused attic'
shape_balconies: 'balconies that stand out {{value}} m, judged with the façades'
shape_courtyard: 'a courtyard'
shape_courtyards: 'courtyards'
quoted: '“{{text}}”'
at_height: 'At a height of {{value}} m'
legend_mast: 'antenna'
legend_slices: 'the restriction zone, in level slices'
legend_failing: 'a building on which a limit is exceeded'
compass: 'N NE E SE S SW W NW'
storey: 'Storey'
legend_storey: 'floor'
legend_blind: 'no windows'
corner_number: 'C{{number}}'
post_number: 'P{{number}}'
legend_corner: 'corner of the building'
legend_post: 'post'
legend_sign: 'warning sign'
legend_above_staff: 'over the workers'' limit'
barrier_closed: 'fence of a closed area'
barrier_fence: 'fence to build'
tie: '{{along}} m from {{from}} {{direction}} {{towards}}{{across}}'
tie_towards: 'towards'
tie_away: 'away from'
tie_inwards: ', then {{value}} m in from the wall'
tie_outwards: ', then {{value}} m out from the wall'
tie_corner: 'at corner {{from}}'
status_gap: 'data missing'
sheet_buildings: 'Buildings'
sheet_building_columns: 'Building|Name|Use|Height, m|Height assumed|Distance to antennas, m|Roof access|Roof, µW/cm²|Façade, µW/cm²|Indoors, µW/cm²|Highest ratio to the public limit|The same by the envelope|x, m|y, m|z, m|Result'
sheet_more_columns: 'Address|Storeys|Id in the site file'
yes: 'yes'
detail_number: 'Detail {{number}}'
enclosed_closed: 'closed area'
enclosed_fence: 'area to fence off'
status_fail_measured: 'over, as measured'
status_pass_measured: 'within, as measured'
reading_within: 'within'
reading_unsure: 'not proved'
reading_over: 'over'
reading_unproven: 'not counted'
reading_lapsed: 'lapsed'
reading_rescaled_over: 'over, as scaled'
reading_rescaled: 'scaled to the present powers'
reading_not_judged: 'not judged'
legend_measured: 'measured, at full power'
legend_sensitivity: 'under the meter''s sensitivity'
legend_uncertainty: 'uncertainty'
legend_method: 'by the method'
legend_envelope: 'envelope'
tie_antenna: '{{value}} m from antenna {{id}}, at azimuth {{azimuth}}°'
about_storey: ', about storey {{number}}'
legend_staff_stay: 'workers’ limit (with no stated stay, their ceiling)'
structure_concrete: 'reinforced concrete'
structure_metal: 'metal'
structure_brick: 'brick'
structure_wood: 'wood'
numbered: 'No. {{number}}'
site_number: 'site {{id}}'
report_number: 'No. {{number}}'
source_file: 'the file {{file}}'
by_envelope: '{{level}} by the envelope'
result_closed: 'closed to all'
result_staff: 'within the limit for staff'
result_shielded: 'within the limit with a loss of {{value}} dB'
term_off: 'only while the transmitters are off'
term_time: 'for at most {{time}} a shift'
term_until_measured: '{{term}}, and until the measurements {{meanwhile}}'
compass_names: 'North|North-east|East|South-east|South|South-west|West|North-west'
zone_size: 'zone {{length}} m, from {{lowest}} m'
legend_numbered: 'a building and its mark'
legend_building_guessed: 'a building and its height; * a guess'
legend_street: 'street'
legend_exit: 'roof exit, where the sign goes'
roof_exit: 'Exit'
legend_ridge: 'ridge'
status_unproven: 'not proved'
shape_no_eaves: 'a pitched roof with no stated eaves, so its rooms are judged up to the ridge'
wall_faces: 'wall {{number}} faces {{faces}}'
wall_faces_runs: 'wall {{number}} faces {{faces}}, and distances along it run {{runs}}'
steps_and_more: '{{steps}}, and more'
step_to_height: '{{step}}, to {{heights}} m over the ground'
gap_guesses: 'guesses made when the data were entered are not confirmed: {{guesses}}'
guess_unworded: 'some parameters were taken with no source'
gap_heights: 'the heights of buildings {{ids}} are guesses; if they are higher, they may stand in the restriction zone'
gap_likewise: '{{text}}; the same holds for {{ids}}'
excess_public_limit: '{{place}}: {{level}}, over the public limit'
excess_staff_time: '{{place}}: {{level}}, over the workers’ limit for {{time}} a shift'
excess_staff_ceiling: '{{place}}: {{level}}, over the workers’ ceiling'
warning_about_several: 'Antennas {{id}}: {{text}}'
remark_uptilt: 'it is tilted upwards'
remark_no_blind_walls: 'a loss is given for the walls of {{building}}, but no wall is blind, so it is not counted'
remark_gain_differs: 'the stated gain of {{stated}} dBi is used, though the file {{file}} has {{found}} dBi'
remark_tilt_differs: 'a pattern with a downtilt of {{found}}° is turned to the stated {{stated}}°; the real antenna’s side lobes may be higher'
title_draft: 'Draft of the annex to the sanitary conclusion'
title_signs: 'Warning signs'
banner_draft: 'DRAFT: this is no sanitary conclusion'
# Nothing prints these. They stay so that a copy of an earlier file is still accepted.
legend_doubted: 'over the public limit by the envelope only'
legend_staff_envelope: 'the workers'' limit by the envelope'
barrier_temporary: 'fence until it is measured'
barrier_public: 'barrier for all but staff'
enclosed_temporary: 'area closed until it is measured'
enclosed_public: 'area for staff only'
title_heights: 'Permitted height of buildings'
legend_from: 'at least {{from}} m'
legend_restricted: 'edge of the restrictions'
legend_from_to: '{{from}}–{{to}} m'
legend_no_building: 'no building'
legend_boundary: 'boundary through the points'
legend_antennas: 'antennas'
boundary_zoz: '{{from}}–{{to}} outline the restriction zone'
boundary_szz: '{{from}}–{{to}} outline the protection zone'
boundary_zoz_part: '{{from}}–{{to}} outline a separate part of it'
boundary_szz_part: '{{from}}–{{to}} outline a separate part of it'
support_indoor: 'indoors'
limit_rotating: '{{value}} (rotating antennas)'
legend_nearby: 'antenna of a neighbouring station'
place_storey_own: 'the storey with antennas in {{name}}, its floor at {{floor}} m'
place_storey_above: 'the storeys of {{name}} over the one at {{floor}} m'
place_storey_below: 'the storeys of {{name}} under {{floor}} m'
