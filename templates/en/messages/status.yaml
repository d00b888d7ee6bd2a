pass: pass
conditional: conditional
incomplete: incomplete
fail: fail
reached: '{{status}}{{#if measure}}, subject to measurement{{/if}}'
line_failure: 'exceeded: {{text}}{{#if fix}}. {{fix}}{{/if}}'
line_gap: 'gap: {{text}}. {{fix}}'
line_condition: 'condition: {{text}}. {{fix}}'
line_programme: 'to measure: {{text}}'
programme_places: 'at the trial run, {{places}}{{#if more}} and at {{more}} more places{{/if}}'
programme_meanwhile: 'Until it is measured, {{#if keepOff}}the public may not be {{where}}{{else}}{{#if hours}}staff work {{where}} for at most {{time}} a shift{{else}}work {{where}} is done only while the transmitters are off{{/if}}{{/if}}{{#if ordered}}; the readings may then shorten the time{{/if}}'
programme_condition: 'readings confirm the limit {{places}}'
programme_measure: 'Measure the field {{places}}'
time_any: over 24 h
time_hours: '{{value}} h'
time_minutes: '{{value}} min'
level_pfd: '{{pfd}} µW/cm²{{#if byEnvelope}} by the envelope{{/if}}{{#if byMeasurement}} by measurement{{/if}}'
level_ratio: '{{ratio}} times the limit{{#if byEnvelope}} by the envelope{{/if}}{{#if byMeasurement}} by measurement{{/if}}'
at_roof: on the roof of {{id}}
at_closed: in the fenced area on the roof of {{id}}
at_facade: on the façade of {{id}}
at_indoors: inside {{id}}
at_attic: 'in the attic of {{id}}'
at_ground: on the ground
at_point: at control point {{id}}
blind_area: 'wall {{wall}}{{#if from}} from {{from}}{{/if}}{{#if to}} to {{to}}{{/if}}{{#if along}} m along it{{/if}}{{#if upright}},{{#if bottom}} from {{bottom}}{{/if}}{{#if top}} up to {{top}}{{/if}} m over the ground{{/if}}'
areas_over_limit: 'The parts of walls that may be over the limit: {{parts}}'

failure_public_limit: 'the public limit is exceeded {{where}}: up to {{level}} at a height of {{z}} m{{#if byNearby}}; the neighbouring stations exceed it there without this site{{/if}}'
failure_staff_time: 'the workers'' limit is exceeded {{where}}: up to {{level}}{{#unless pfd}} for the public{{/unless}}, which allows {{time}} a shift and not {{stayTime}}{{#if byNearby}}; the neighbouring stations exceed it there without this site{{/if}}'
failure_staff_ceiling: 'the workers'' ceiling is exceeded {{where}}: up to {{level}}{{#unless pfd}} for the public{{/unless}} at a height of {{z}} m{{#if byNearby}}; the neighbouring stations exceed it there without this site{{/if}}'

condition_staff_only: only staff go onto the roof of {{id}}, for at most {{stayTime}} a shift{{#if stayByEnvelope}} (the envelope's time){{/if}}{{#if stayByReadings}} (by the readings, with their uncertainty){{/if}}{{#if stayAwaitsReadings}} and only once it is measured{{/if}}; the level there is up to {{level}}
measure_staff_only: Keep the ways onto the roof of {{id}} locked, with signs that warn of the electromagnetic field. Admit the site's staff for at most {{stayTime}} a shift{{#if stayAwaitsReadings}} once it is measured{{/if}}, and others only while the transmitters are off
condition_closed_roof: the roof of {{id}} stays closed to all; the level over it is up to {{level}}
measure_closed_roof: Let nobody onto the roof of {{id}} while the transmitters are on, and switch them off for any work there
condition_closed_area: nobody enters the fenced area on the roof of {{id}}; the level there is up to {{level}}
measure_closed_area: Fence the closed areas on the roof of {{id}} and put warning signs on the fence; go past it only while the transmitters are off
condition_attic: 'nobody lives or works in the attic of {{id}}; the level there and on its gables is up to {{level}}'
measure_attic: 'Make sure that the attic of {{id}} is unused, and make no rooms there without a new calculation; switch the transmitters off for work in it'
condition_technical_building: nobody stays in the technical building {{id}} or at its walls; the level there is up to {{level}}
measure_technical_building: Have no workplace in the technical building {{id}}, and switch the transmitters off for work in it or on its walls
condition_staff_point: only staff come to control point {{id}}, for at most {{stayTime}} a shift{{#if stayByEnvelope}} (the envelope's time){{/if}}{{#if stayByReadings}} (by the readings, with their uncertainty){{/if}}{{#if stayAwaitsReadings}} and only once it is measured{{/if}}; the level there is {{level}}, over the public limit
measure_staff_point: Keep the public away from control point {{id}}, and admit staff for at most {{stayTime}} a shift{{#if stayAwaitsReadings}} once it is measured{{/if}}
condition_roof_loss: the {{#if floor}}floor{{else}}roof{{/if}} slab of {{building}} loses at least {{needed_db}} dB{{#if envelope_needed_db}} ({{envelope_needed_db}} dB by the envelope){{/if}}; without that, the level {{#if floor}}on the next storey{{else}}{{#if own}}in the rooms under it{{else}}inside {{id}}{{/if}}{{/if}} is up to {{level}}
measure_roof_loss: Before commissioning, confirm by measuring inside {{id}} at a height of {{z}} m, or from its construction, that the roof slab {{#unless own}}of {{building}} {{/unless}}loses at least {{needed_db}} dB{{#if envelope_needed_db}}. If the construction gives less than {{envelope_needed_db}} dB, the measurement is still needed{{/if}}
condition_wall_loss: '{{#if partly}}the blind parts of {{#if several}}walls{{else}}wall{{/if}} {{walls}} of {{building}} have no windows and lose{{else}}{{#if several}}blind walls {{walls}} of {{building}} have no windows and lose{{else}}blind wall {{walls}} of {{building}} has no windows and loses{{/if}}{{/if}} at least {{needed_db}} dB{{#if envelope_needed_db}} ({{envelope_needed_db}} dB by the envelope){{/if}}; without that, the level inside {{#unless own}}{{id}} {{/unless}}is up to {{level}}'
measure_wall_loss: Before commissioning, confirm by measuring inside {{id}} at a height of {{z}} m, or from its construction, that {{#if partly}}the blind parts of {{#if several}}walls{{else}}wall{{/if}} {{walls}} lose{{else}}{{#if several}}walls {{walls}} lose{{else}}wall {{walls}} loses{{/if}}{{/if}} at least {{needed_db}} dB; make no windows or balconies there{{#if envelope_needed_db}}. If the construction gives less than {{envelope_needed_db}} dB, the measurement is still needed{{/if}}
condition_measurement: measurement {{where}} confirms the {{#if stay}}workers'{{else}}public{{/if}} limit; the level there is up to {{level}}
fact_staff_only: '{{#if ordered}}If the staff''s time there is known, give it as stay_hours{{else}}The time is that of stay_hours; without it, the allowed time is ordered{{/if}}'
fact_staff_point: 'If others come there too, give the point limits: public'
fact_closed_roof: 'If staff do go there, give roof_access: restricted'
fact_closed_area: 'If there is to be no fence, delete closed_areas'
fact_attic: 'If people live there, give attic: inhabited'
fact_technical_building: 'If people work there, give use: industrial'
fact_duty_factor: 'If the operator does not guarantee that, delete duty_factor; for a radar, give pulse in its place'
fact_roof_structure: 'Say what the roof slab of {{settledAt}} is made of, as roof_structure: concrete, metal, brick or wood{{#if structureGivesDb}}. Even concrete gives only {{structureGivesDb}} dB, so it takes readings, or a documented loss as roof_loss_db{{/if}}'
fact_wall_structure: 'Say what the blind walls of {{settledAt}} are made of, as wall_structure: concrete, metal, brick or wood{{#if structureGivesDb}}. Even concrete gives only {{structureGivesDb}} dB, so it takes readings, or a documented loss as wall_loss_db{{/if}}'
fact_roof_loss: 'Say what the slab is made of, as roof_structure'
fact_wall_loss: 'Say what the walls are made of, as wall_structure'
fact_blind_areas: 'If these parts of the walls of {{settledAt}} have no windows or balconies, add them to blind_areas: [{{areas}}]'
fact_stay_hours: 'If {{time}} a shift is enough for staff, give that as the stay_hours of {{settledAt}}, or delete that key'
fact_eaves_m: 'Give {{settledAt}} its eaves_m: a steep roof does not reflect'
fact_roof_access: 'If the roof of {{settledAt}} is locked, give roof_access: restricted'
fact_measurement: 'Readings at the programme''s points settle it'
fact_remeasure: 'A new protocol settles it{{#if unsure}}: with less uncertainty, or after a cut in power{{/if}}'

gap_no_buildings: no buildings are listed, and nothing says that there are none nearby
fix_no_buildings: Describe them under buildings; if there are none, give the radius that you checked as site.surveyed_radius_m
gap_no_survey: 'nothing says how far the buildings were surveyed, so one that is not listed may stand in the restriction zone'
fix_no_survey: 'List every building within the zone, and give the radius that you checked as site.surveyed_radius_m; or import a map'
gap_zone_beyond_survey: 'the restriction zone reaches {{length}} m, but {{#if radius}}buildings were surveyed only within {{radius}} m{{else}}antennas stand outside the surveyed ground{{/if}}'
fix_zone_beyond_survey: 'Add the buildings within {{length}} m of the antennas, and give that as site.surveyed_radius_m; or import a map that covers the zone{{#if climbs}}. The beam climbs, so site.building_height_limit_m may be enough{{/if}}'
gap_roof_not_described: the building that carries antenna {{id}} is not described{{#if height}} (its roof is {{height}} m high){{/if}}
fix_roof_not_described: 'Add it under buildings. If it is there, check position or name it in roof; for a mast of its own, give support: tower or pole'
gap_host_height_differs: 'the map makes building {{id}} {{height}} m high, but the heights of the antennas on it ({{antennas}}) make it {{implied}} m; they may be on the wrong house'
fix_host_height_differs: 'Check site.location and the antennas'' position. If it is the right house, correct its height_m or the antennas'' heights'
gap_roof_ambiguous: antenna {{id}} stands on the edge between the roofs of {{higher}} and {{lower}}, and its height may count from either
fix_roof_ambiguous: 'Give the antenna roof: {{lower}} or roof: {{higher}}'
gap_height_on_pitched_roof: 'the height of antenna {{id}} is counted from the ridge of {{building}}, at {{ridge}} m; if it stands on a slope, it is lower'
fix_height_on_pitched_roof: 'Also give the antenna its height_m above the ground, or give the building its eaves_m and the ends of its ridge'
gap_unconfirmed: 'unconfirmed: {{text}}'
fix_unconfirmed: Check it, and delete the entry from the list unconfirmed
gap_point_outdoors: point {{id}} is given a loss of {{loss}} dB, but no building around it is described
fix_point_outdoors: Add it under buildings, or take attenuation_db away
gap_doubtful_gain: the gain of antenna {{id}} may be too low ({{remark}})
fix_doubtful_gain: 'Correct it from the datasheet; if it is right, give the antenna confirmed: [{{confirmation}}]'
gap_doubtful_loss: the feeder loss of antenna {{id}} may be too high ({{loss}} dB)
fix_doubtful_loss: 'Correct it; if it is right, give the antenna confirmed: [{{confirmation}}]'
gap_doubtful_frequency: the frequency of antenna {{id}} may be in GHz ({{remark}})
fix_doubtful_frequency: 'Correct frequency_mhz; if it is right, give the antenna confirmed: [{{confirmation}}]'
gap_doubtful_pattern: 'the pattern of antenna {{id}} is in doubt: {{remark}}'
fix_doubtful_pattern: '{{#if steered}}Give the transmitter its ranges from the datasheet: scan_azimuth_deg and electrical_downtilt_deg, each as [from, to]. If the beam is fixed, give scan_azimuth_deg: [0, 0]{{else}}Correct it from the datasheet; if it is right, give the antenna confirmed: [{{confirmation}}]{{/if}}'

step_fence: '{{#if whole}}close the whole roof of {{id}}{{else}}fence off {{area}} m² of the roof of {{id}}{{/if}}'
step_access: admit only staff to the roof of {{id}}, for at most {{time}} a shift
step_power: 'cut the power of {{antennas}} by {{change}} dB{{#if off}}, which amounts to switching off{{/if}}'
step_height: raise {{antennas}} by {{change}} m
step_tilt: '{{#if negative}}reduce{{else}}increase{{/if}} the mechanical downtilt of {{antennas}} by {{change}}°, to {{tilts}}{{#if beamUp}} (the beam then points upwards, {{beamUp}}° over the horizon){{else}}{{#if leansUp}} (the antenna then leans upwards, with its beam not over the horizon){{/if}}{{/if}}'
step_azimuth: turn {{antennas}} {{change}}° {{#if negative}}counter-{{/if}}clockwise
gap_tilt_without_azimuth: 'antenna {{id}} is tilted, but nothing says towards where'
fix_tilt_without_azimuth: 'Give it azimuth_deg'
level_field: '{{field}} V/m (sum of ratios to the limits {{ratio}}){{#if byEnvelope}} by the envelope{{/if}}{{#if byMeasurement}} by measurement{{/if}}'
gap_zone_beyond_terrain: 'the restriction zone reaches past the spot heights, where the ground is taken as level'
fix_zone_beyond_terrain: 'Add spot heights to terrain until they surround the whole zone'
condition_duty_factor: 'antenna {{id}} is on air for at most {{percent}} % of the time'
measure_duty_factor: 'Keep the share of time on air of antenna {{id}} at or under {{percent}} %; repeat the calculation before the frame settings change'
gap_height_assumed: 'the height of building {{id}}, {{height}} m, is a guess, and {{#if safe_height_m}}by calculation it is safe only up to {{safe_height_m}} m, with its own roof as a mirror{{else}}no height is sure to be safe{{/if}}'
fix_height_assumed: 'Find its height, put that in height_m, and delete height_assumed or height_from_antennas'
gap_ground_differs: 'building {{id}} stands at {{ground}} m, but the terrain under it reaches {{terrain}} m'
fix_ground_differs: 'Correct its ground_m or the terrain there; both must be in one datum'
gap_no_terrain: 'buildings stand at different levels, but the ground between them is not described'
fix_no_terrain: 'Give spot heights under terrain'
gap_ground_ambiguous: 'the height of wall antenna {{id}} is counted from the building''s ground, {{ground}} m, while the ground under it is at {{terrain}} m'
fix_ground_ambiguous: 'Give its height_m from the building''s ground, and name that building in its key roof'
gap_host_on_slope: 'building {{id}}, which carries antennas, stands on ground from {{lowest}} to {{highest}} m, and the heights may count from any level between'
fix_host_on_slope: 'Give the building that level as ground_m'
failure_measured: 'a reading {{where}} is over the {{#if staff}}workers''{{else}}public{{/if}} limit: {{#if rescaled}}scaled to the present powers{{else}}at full power{{/if}}, point {{point}} has {{level}}, at z = {{z}} m'
condition_remeasure: 'a new measurement at point {{id}} confirms the {{#if stay}}workers'' {{/if}}limit; {{#if unsure}}it read {{level}}, which its uncertainty takes over the limit{{else}}{{#if rescaled}}its earlier reading, scaled to the present powers, is{{else}}before the antennas changed it read{{/if}} {{level}}{{/if}}'
measure_remeasure: 'Measure again at point {{id}}{{#if unsure}}, with less uncertainty or after cutting the power{{/if}}. Until then, {{#if stay}}{{#if hours}}admit staff there for at most {{time}} a shift{{else}}work there only while the transmitters are off{{/if}}{{else}}run the transmitters only to measure, or while nobody is there{{/if}}'
gap_calibration_expired: 'the instrument of protocol{{#if id}} {{id}}{{/if}} was past its calibration, which ended on {{date}}'
fix_calibration_expired: 'Correct calibrated_until if it is wrong; otherwise measure again, and delete this protocol from measurements'
gap_protocol_incomplete: 'protocol{{#if id}} {{id}}{{/if}} lacks its date, the instrument''s calibration or the power on air'
fix_protocol_incomplete: 'In measurements, give {{keys}}'
gap_reading_in_air: 'reading {{id}} is {{level}}, at z = {{z}} m, where the site has no roof, façade or ground'
fix_reading_in_air: 'Check its position and height_m, or describe the building there'
gap_too_low_for_storeys: 'building "{{id}}" is {{height}} m high, too low for its {{storeys}} storeys'
fix_too_low_for_storeys: 'Correct its height_m or its storeys'
gap_mast_too_high: 'antenna {{id}} is {{height}} m over its roof, and no roof carries such a mast'
fix_mast_too_high: 'Correct its height, or if that is a tower, give support: tower'
condition_rotating: 'antenna {{id}} transmits only while it turns: the limit for rotating antennas is applied to it'
measure_rotating: 'Switch off the transmitters of antenna {{id}} whenever it stops'
fact_rotating: 'If it also transmits while it stands still, replace rotating by pointing with azimuths from 0 to 360'
condition_height_limit: 'no building beyond the surveyed ground is, or will be, higher than {{height}} m'
measure_height_limit: 'Calculate again if buildings higher than {{height}} m are allowed nearby'
fact_height_limit: 'Check site.building_height_limit_m against the land-use rules'
fact_floor_loss_db: 'Give the loss through a floor in floor_loss_db, and check the next storey''s floor_above_m'
gap_nearby_differs: 'building {{id}} is described differently here and in the file of station {{station}}: its height is {{height}} and {{theirs}} m, and the outlines are {{apart}} m apart'
fix_nearby_differs: 'Make height_m and the outline of that building agree in the two files, and check site.location'
gap_nearby_level: 'the terrain does not reach station {{station}}, so the height of its antennas over this site is not known'
fix_nearby_level: 'Add spot heights around that station to terrain'
gap_nearby_in_doubt: 'the input of the neighbouring station {{station}} is in doubt, and its field may be higher than computed'
fix_nearby_in_doubt: 'Open {{file}}, and settle the doubts about its antennas'
gap_nearby_building: 'the input lacks the building that station {{station}} lists as {{building}}; the limit would be exceeded there'
fix_nearby_building: 'Add that building to buildings'
