error: error
warning: warning
more_problems: '{{count}} more are not shown.'
defect: 'prto has hit a defect of its own: {{cause}}. Please report it with the input files; PRTO_DEBUG=1 prints details.'
checked: '{{file}}: OK'
initialised: 'Wrote {{file}}. Put your data in it, then run: prto report "{{file}}" -o out'
written: Wrote {{files}}
no_points: no points are given. Use --points FILE.csv or --at x,y,z.
bad_point: '"{{text}}" is not three coordinates. Write x,y,z in metres with decimal points, as in -4,2.1,32.'
no_point_columns: there is no header row with the columns x_m, y_m and z_m. Add one.
column_twice: the column {{name}} comes twice. Keep one.
extra_cells: the row has more cells than the header. If its numbers have decimal commas, part the columns with semicolons.
bad_coordinate: '{{name}}: "{{text}}" is not a coordinate. Give a number, in metres.'
verdict_pass: pass
verdict_fail: FAIL
site_incomplete: '{{id}}: INCOMPLETE'
site_pass: '{{id}}: PASS'
site_conditional: '{{id}}: CONDITIONAL'
reason: '  {{text}}'
places: 'By place:'
site_fail: '{{id}}: FAIL'
level: '{{#if field}}{{field}} V/m, {{/if}}{{pfd}} µW/cm² ({{ratio}} of the public limit) at ({{x}}, {{y}}, {{z}}){{#if body}}, lower down {{body}} at z = {{bodyZ}}{{/if}}, envelope {{envelope}}'
roof: '  roof {{id}}{{#if restricted}} (staff only){{/if}}: {{verdict}}, up to {{level}}{{#if limited}}; staff may stay {{time}}, by the envelope {{envelopeTime}}{{/if}}'
ground: '  ground: {{verdict}}, up to {{level}}; {{#if required}}a{{else}}no{{/if}} protection zone is needed'
no_location: 'GeoJSON needs geographic coordinates. Give site.location: { lat, lon } of the point x = 0, y = 0.'
far_origin: the antennas are over 5 km from x = 0, y = 0, to which site.location refers. Move the origin to the site, or use --dxf.
facade: '  façade {{id}}: {{verdict}}, up to {{level}}'
point: '  point {{id}}{{#if restricted}} (staff only){{/if}}: {{verdict}}, {{level}}'
fence: '    with {{area}} m² fenced off, staff may stay outside the fence {{time}}, by the envelope {{envelopeTime}}. For that, give the building closed_areas: {{outlines}}'
zone_overall: '  restriction zone over all directions: {{#if lowest}}up to {{length}} m long, from {{lowest}} m up{{else}}none{{/if}}'
zone: '  restriction zone {{id}}, azimuth {{azimuth}}°: {{#if lowest}}{{length}} m long, from {{lowest}} m up{{else}}none{{/if}}'
margin: '  power margin: {{margin}} dB'
remedies: '{{#if any}}Remedies, each on its own, the least intrusive first:{{else}}No remedy was found.{{/if}}'
remedy: '  {{number}}. {{steps}} → {{reached}}'
remedy_further: '     to need no measurement: {{steps}} → {{status}}'
remedy_no_further: '     no more of this does away with the measurement'
doubt: '{{text}}. {{fix}}.'
verdict_measure: MEASURE FIRST
line: line {{line}}
pattern: '{{file}}: {{format}}, "{{name}}", {{frequency_mhz}} MHz, {{gain_dbi}} dBi; downtilt {{downtilt_deg}}°; beam {{horizontal_beamwidth_deg}}° × {{vertical_beamwidth_deg}}°; peak at {{horizontal_peak_deg}}° clockwise (the file''s angles are read {{#if mirror}}counter-{{/if}}clockwise, seen from above)'
model_heading: An antenna model for a prto library. Check the bands and tilts; length_m gives the antenna's length.
library_entry: '{{name}}: {{band}} MHz, tilt {{tilt}}°, from {{file}}'
no_patterns: no usable pattern was found. Give a folder of the vendor's files.
watching: '{{#if unsaved}}The report is NOT UPDATED, and will be written as soon as the file is free. {{/if}}Watching for changes; Ctrl+C stops.'
templates_copied: Copied the templates to {{folder}}. Keep those that you edit, and pass --templates "{{folder}}".
more: '  and {{count}} more; --detail full lists all'
stage_places: 'Judging places: {{done}} of {{total}}…'
stage_zones: 'Finding the zones…'
stage_remedies: 'Seeking remedies…'
stage_report: 'Making the report…'
stage_plan: 'Seeking the best plan…'
stage_headroom: 'Headroom: {{done}} of {{total}}…'
text: '{{text}}'
no_heights_asked: 'give a spot (--at x,y), or a file for the map (-o map.pdf).'
heights_kind: 'no such file can be written. End its name in .pdf, .docx, .geojson, .dxf or .csv.'
beyond_terrain: 'The spot ({{x}}; {{y}}) is outside the terrain: its ground level is taken from the edge.'
heights_in_doubt: 'Some input is in doubt, so the heights are provisional. prto check "{{file}}" lists it.'
bad_spot: '{{name}} takes x and y in metres, such as 40,25.'
spot_in_degrees: '--at takes x and y in metres, and this is a latitude and a longitude. For that place write --at {{spot}}.'
storey_own: '  {{id}}, the storey with antennas (floor at {{floor}} m): {{verdict}}, up to {{level}}'
storey_above: '  {{id}}, over the storey at {{floor}} m: {{verdict}}, up to {{level}}'
storey_below: '  {{id}}, under {{floor}} m: {{verdict}}, up to {{level}}'
verdict_shielded: 'over the limit unless the floor shields it'
plan_same_id: 'The new file has the same site id. Put it in place of the old one before a batch.'
