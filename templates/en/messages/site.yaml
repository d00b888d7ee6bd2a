duplicate_id: 'duplicate id "{{id}}": it is already used on line {{line}} (case and look-alike Cyrillic letters do not count). Choose another.'
self_crossing: 'the outline of building {{building}} crosses itself: sides {{first}} and {{second}}. List the corners in order around the building.'
no_area: the outline of building {{building}} has no area. Give at least three corners that are not in line, in metres, not degrees.
no_such_wall: 'there is no wall {{wall}}: the outline has {{count}} sides. Wall 1 joins corners 1 and 2.'
no_such_structure: 'the structure {{name}} is not known. Give concrete, metal, brick or wood; for another material, give the loss in decibels as roof_loss_db or wall_loss_db.'
blind_area_along: 'the blind area does not fit on wall {{wall}}, which is {{length}} m long. from_m and to_m count from its first corner, and from_m must be the smaller.'
blind_area_height: 'the blind area does not fit the building''s height of {{height}} m. bottom_m and top_m count from the ground, and bottom_m must be the smaller.'
too_far: this lies farther from the first antenna than the limit of {{limit}} km. All coordinates are metres in one system.
too_many_vertices: the outlines have more corners in all than the limit of {{limit}}. Simplify them.
grid_too_fine: the roof grid has more points than the limit of {{limit}} million. Check the outline, or set calculation.grid_step_m to at least {{step}}.
disagree: '{{key}} and {{other}} disagree. Correct one of them, or keep only one.'
no_height: the antenna has no height. Give height_m (above the ground) or height_above_roof_m.
no_roof: the height is counted from a roof, but no building is under the antenna. Check position, add the building, or give height_m.
roof_not_described: antenna {{antenna}} stands over a roof {{roof}} m high, but no building is described under it, so that roof is not judged. Add it under buildings.
heights_disagree: 'the heights disagree: roof {{building}} at {{roof}} m plus height_above_roof_m {{above}} m is {{sum}} m, but height_m is {{height}} m. Correct one of them.'
antenna_inside: 'antenna {{antenna}} at {{height}} m is inside building {{building}}, which is {{roof}} m high. Use height_above_roof_m for a height over the roof; put a wall-mounted antenna outside the outline; give an indoor one support: indoor.'
no_azimuth: a directional antenna has no azimuth. Give azimuth_deg.
uptilt: '{{key}} is {{value}}: a negative downtilt points the beam up. If this is an elevation angle from an operator''s table, change its sign.'
frequency_range: '{{#if isLow}}the frequency {{frequency}} MHz is under 27 MHz, and this method does not apply to such transmitters: their field must be computed another way, or measured.{{#if asGhz}} If the figure is in GHz, write {{asGhz}}.{{/if}}{{else}}the frequency {{frequency}} MHz is outside the method''s range (27 MHz to 300 GHz). Give it in MHz.{{/if}}'
maybe_ghz: the gain is implausibly high for {{frequency}} MHz. If this is in GHz, write {{asGhz}}.
no_limit: the chosen norms have no limit for {{frequencyMhz}} MHz. Add the band under public and workers in the norms file.
no_power: the transmitter has no power. Give power_w or power_dbm.
no_gain: the gain is missing. Give gain_dbi, gain_dbd or gain_linear.
high_loss: a loss of {{loss}} dB is unusually high, and lowers the field. Check the value and its unit.
pattern_form: 'a pattern is one of three things: file; vertical together with horizontal; dish. Give exactly one.'
not_for_kind: '{{key}} does not apply to a pattern of kind {{kind}}. Remove it, or change the kind.'
too_long: the antenna comes out {{wavelengths}} wavelengths long, and the limit is 120. Check its size (in metres) and the frequency, or give beamwidth_deg; describe a reflector as a dish.
table_mirrored: the horizontal table covers one side of the boresight; the other is taken as its mirror image. If it is not, add its points.
table_gap: the pattern table has no points over {{gap}}°, where the neighbouring points are used. Add some.
dish_tilt: a dish has no electrical tilt. Use mechanical_downtilt_deg.
dish_gain_high: a gain of {{gain}} dBi is more than the {{ideal}} dBi possible for a {{diameter}} m dish at {{frequency}} MHz. Check the diameter and the frequency (MHz, not GHz).
dish_gain_low: a gain of {{gain}} dBi is very low for a {{diameter}} m dish at {{frequency}} MHz (at best {{ideal}} dBi), which may understate the field. Check the datasheet.
gain_differs: the gain is given as {{stated}} dBi, but {{file}} says {{found}} dBi. The given one is used; check it against the datasheet.
frequency_differs: the transmitter's frequency is {{stated}} MHz, but {{file}} was measured at {{found}} MHz. Use the pattern for this band.
tilt_differs: the electrical tilt is given as {{stated}}°, but the pattern peaks at {{found}}°. The pattern is turned to {{stated}}°; the real antenna's side lobes may be higher. A pattern for that tilt is better.
tilt_reversed: the electrical tilt is given as {{stated}}°, which is upwards, but the pattern peaks {{found}}° down. The beam is turned upwards. If this is an elevation angle, change its sign.
width_guessed: the vertical beamwidth is not given, and is taken as {{width}}° from the {{#if fromLength}}antenna's length{{else}}gain{{/if}}. Give beamwidth_deg from the datasheet.
no_such_roof: there is no building "{{name}}" under buildings.{{#if names}} The nearest ids are {{names}}.{{else}} Describe it.{{/if}}
roof_elsewhere: building {{name}} is {{distance}} m from the antenna, not under it. Check position and roof.
area_off_roof: the closed area lies off the roof of building {{building}}. Give its corners in the same coordinates as the building's outline.
exit_off_roof: 'the roof exit lies outside building {{building}}. Give roof_exit in the same coordinates as its outline.'
exit_fenced: 'the roof exit of building {{building}} lies inside a closed area, so nobody can keep out of that. Correct roof_exit or closed_areas; if nobody goes onto the roof, give roof_access: none.'
band_differs: 'the frequency, {{frequency}} MHz, lies outside the band {{from}}–{{to}} MHz; the frequency is used. Correct frequency_mhz or band_mhz.'
no_blind_walls: building {{building}} has wall_loss_db but no blind walls, so that loss is not counted. List the walls with no windows under blind_walls, or such parts under blind_areas.
attenuation_outdoors: point {{point}} is outside every described building, yet {{loss}} dB of attenuation is applied. Check its position and height.
point_indoors: 'point {{point}} is on the ground floor of building {{building}}: heights count from the ground. For a point on the roof add {{roof}} m; for one indoors give attenuation_db.'
empty_band: from_mhz must be below to_mhz. Correct the band's edges.
no_limits_document: 'no document sets the limits. Add one with role: limits.'
norm_expired: '{{code}} expired on {{date}}. Find the norms now in force, and name them in calculation.norms.'
norm_not_issued: '{{code}} was issued on {{date}}, after the report''s date. Check the date, or choose other norms in calculation.norms.'
norm_withdrawn: '{{code}} is no longer in force. Make sure that it was on the report''s date.'
blanks: 'not filled in: {{keys}}. The report leaves blanks for them.'
pixel_outside: the point is outside the {{width}} × {{height}} picture. Give [column, row] from the top left corner.
anchors_too_close: the map's anchors are too close together. Choose two points far apart.
only_for_files: '{{key}} applies only to a pattern from a file. Remove it.'
no_pattern: the transmitter has no pattern. Give pattern, or the antenna's model and the site's library.
no_model: the library has no model "{{name}}". {{#if names}}The nearest are {{names}}.{{else}}It is empty; prto library fills it.{{/if}}
model_twice: 'several files of the library match the model "{{name}}": {{files}}. Keep one.'
no_band: model {{name}} has no pattern for {{frequency}} MHz. The nearest bands are {{bands}} MHz.
no_tilt: model {{name}} has no pattern for a tilt of {{tilt}}° at {{frequency}} MHz. The nearest tilts are {{tilts}}; a range [from, to] between them works too.
which_tilt: 'model {{name}} has several tilts at {{frequency}} MHz: {{tilts}}. Give electrical_downtilt_deg as one of them, or as a range [from, to].'
tilt_swept: the range of tilts is made by turning one pattern, measured at {{found}}°; side lobes may be higher at other tilts. Put the patterns for the extreme tilts in a library.
eirp: 'mean power times gain is over the limit of {{limit}} MW. Check the power, the count and the gain; with a pulse power, give pulse, or title its column in a table "Pulse power".'
width_differs: 'a line {{length}} m long has a much narrower beam than the stated {{stated}}°, and the length is used. Keep the one that is right; the antenna''s own length goes into its length_m.'
terrain_columns: 'no header with the columns x_m, y_m and elevation_m. Put these three names in the first row.'
terrain_twice: 'the terrain has two heights at ({{x}}; {{y}}): {{other}} and {{elevation}} m. Keep one.'
terrain_range: 'the elevation {{elevation}} m at ({{x}}; {{y}}) cannot be. If it marks a missing height, remove the point.'
terrain_many: 'the terrain has more than {{limit}} spot heights. Thin them, or keep only those near the site.'
terrain_line: 'the terrain needs at least three spot heights that are not in one line, in points or in a file.'
courtyard_outside: 'a courtyard of {{building}} does not lie within its outline, or overlaps another. Correct its corners.'
ground_alone: 'building {{building}} has a ground level of its own, but there is no terrain, so the open ground around it is judged at 0 m. Describe the slope under terrain.'
eaves: 'eaves_m of {{building}} needs roof_kind: pitched, and must not be above height_m, which is the ridge.'
ridge_eaves: 'the ridge of {{building}} also needs eaves_m, the height of the eaves.'
ridge_off_roof: 'the ridge of {{building}} needs two different ends, both within its outline.'
ridge_shape: 'one ridge describes only a rectangular house, and runs along its walls. Part {{building}} into wings, each with its own ridge, or take ridge away.'
attic_flat: 'attic is only for a pitched roof. Give {{building}} its eaves_m, or take attic away.'
survey_outline: 'the outline site.surveyed crosses itself or has no area. List its corners in order around it.'
bad_confirmed: '"{{value}}" in confirmed is not understood. It needs gain, loss, frequency or pattern and the figure, as the gap gives them: gain 11.5, with a decimal point.'
untied_confirmed: 'confirmed: [{{topics}}] of antenna {{id}} names no figure, and would hide any later slip. Delete it, and prto will give the entry for the figure that you checked.'
dish_scan: 'a dish has no steered beam. Remove scan_azimuth_deg; if the dish is repointed, give the antenna pointing.'
maybe_steered: '{{#if name}}by the name "{{name}}" the beam is steered{{else}}a beam {{width}}° wide with {{gain}} dBi looks steered{{/if}}, but is judged in one direction only. Give its ranges, such as scan_azimuth_deg: [-60, 60] and electrical_downtilt_deg: [-2, 13], or scan_azimuth_deg: [0, 0] if it is fixed.'
steered_tilt: 'a steered beam is judged at one tilt only. Give its range, such as electrical_downtilt_deg: [-2, 13], or equal ends such as [3, 3] if its tilt is fixed.'
scan_bearings: 'the scan from {{from}}° to {{to}}° looks like compass bearings. It counts from the antenna''s own axis, as in [-60, 60].'
norm_status: 'the report cites {{code}} for reference. Whether it is still in force is not confirmed; check that before you sign.'
pulses_overlap: 'pulses of {{width}} µs cannot repeat {{repetition}} times a second. Check the units: microseconds and hertz.'
duty_differs: 'the share {{stated}} does not agree with pulse, which gives {{share}}. Keep one of the two.'
pointing_no_dish: 'pointing is only for a dish. Other antennas take their ranges in scan_azimuth_deg and electrical_downtilt_deg.'
outside_pointing: '{{key}} = {{value}} is outside the range in pointing. Remove it, or widen the range{{#if isTilt}}; an elevation is positive upwards, and a tilt downwards{{else}}; it runs clockwise{{/if}}.'
points_down: 'every elevation is negative, so the dish looks under the horizon. If it is aimed at a satellite, change the sign.'
usual_limit: 'the usual limit holds for the transmitter at {{frequency}} MHz. The one for rotating antennas is not for cellular systems, steered beams or omnidirectional patterns.'
indoor_height: 'an indoor antenna takes only height_m, above the ground. Give that, and remove height_above_roof_m.'
indoor_outside: 'antenna {{antenna}} is marked as indoor, but at {{height}} m it is in no building. Check its position and height, or add the building.'
no_floor: 'nothing says which storey the antenna at {{height}} m is on. Give floor_m, the height of that storey''s floor above the ground.'
floor_order: 'the antenna at {{height}} m must be no lower than its floor, and no higher than the next storey''s. Count all three heights from the ground.'
floor_outdoors: '{{key}} is only for an indoor antenna. Add support: indoor, or remove the key.'
nearby_no_location: '{{#if isOwn}}this site{{else}}{{name}}{{/if}} has no location, so the neighbouring station cannot be placed. Give site.location for x = 0, y = 0 in both files; the antennas must be within 5 km of it.'
nearby_twice: '{{name}} describes site {{id}}, which is counted already. Take it out of nearby, or give the sites different ids.'
nearby_far: 'the site in {{name}} is over {{limit}} km away. Check site.location in both files: the latitude and the longitude may be swapped.'
odd_pulse: 'pulses of {{width}} µs at {{repetition}} Hz are too short or too rare for a radar. Check the units: microseconds and hertz. If the figures are right, give duty_factor in place of pulse.'
wide_pointing: 'the range of azimuths runs clockwise, and spans {{span}}°. If the smaller sector is meant, swap its ends.'
nearby_remote: 'the station in {{name}} is {{distance}} m from this site''s antennas. If it is nearer, check site.location in both files.'
