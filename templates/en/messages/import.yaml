other_format: 'this is a PDF, RTF or old Word file, or has a password. Save the table as XLSX, ODS, DOCX or CSV, with no password.'
damaged: 'this cannot be read as a workbook. Open it in a spreadsheet, and save it again as XLSX or CSV.'
unzipped: 'the file unzips to more than the limit of {{limit}} MB. Copy what is needed into a new file.'
no_sheet: there is no sheet "{{name}}". The sheets are {{names}}.
several_sheets: 'several sheets hold an antenna table: {{names}}. Choose one with --sheet, take them all as one site with --all-sheets, or give -o FOLDER/ for a site each.'
no_header: 'no antenna table was found: it needs a header row (frequency, power, height, azimuth…) and rows under it. Map unusual titles with --column.'
no_rows: there are no rows of data under the header. Check the table.
too_many_rows: 'the table has more rows than the limit of {{limit}}. Split it.'
bad_mapping: '--column "{{mapping}}" must have the form TITLE=field.'
no_field: there is no field "{{field}}".{{#if meant}} Did you mean {{meant}}?{{/if}} The fields are {{fields}}.
no_column: '"{{name}}" does not name exactly one column. Give the column''s letter or number.'
no_such_column: 'no column was found for {{field}}. Name it with --column "TITLE={{field}}".{{#if unread}} These were not understood: {{unread}}.{{/if}}'
column_twice: 'the columns "{{other}}" and "{{title}}" both read as {{field}}, and differ. Say which one is that: --column {{first}}={{field}} or --column {{letter}}={{field}}; and give the other its own field if it has one.'
missing: the row has no value for {{field}}. Fill the cell in, or name its column with --column "TITLE={{field}}".
not_a_number: 'column "{{title}}": "{{text}}" cannot be read as a number. If the column holds something else, give --column {{letter}}=field; if not, correct the cell {{address}}.'
date_cell: 'column "{{title}}": the spreadsheet has turned this value into a date. Format the cell as text and type it again.'
ambiguous_number: 'column "{{title}}": "{{text}}" is ambiguous, since its comma may be decimal or mark thousands. Use a decimal point, or no mark.'
out_of_range: 'column "{{title}}": "{{text}}" is outside {{least}} to {{most}}. Check the unit; --column {{letter}}=field can set it.'
not_a_pair: 'column "{{title}}": "{{text}}" should be two values, as in 0/-2. If the column holds only one of the two, say which with --column {{letter}}=field.'
several_bands: 'column "{{title}}": "{{text}}" spans several bands, as an antenna''s own range does. List the transmitters'' bands, as in 1800/2100.'
power_unit: 'column "{{title}}" names no one unit, and is taken as {{#if asDbm}}dBm{{else}}watts{{/if}}; --column {{letter}}={{field}}_w or {{field}}_dbm settles it'
disagree: 'column "{{title}}": "{{text}}" disagrees with column "{{other}}". Find out which is right and correct the other; or, if one holds something else, give its field: --column {{letter}}=field or --column {{first}}=field.'
mechanical_range: 'column "{{title}}": the mechanical tilt "{{text}}" is a range. Give one value.'
not_a_site: the file exists but cannot be read as a site file, and was left as it is. Correct it, choose another name, or add --force.
column: column {{letter}} "{{title}}" → {{field}}
column_ignored: column {{letter}} "{{title}}" is not needed
column_unknown: column {{letter}} "{{title}}" is NOT UNDERSTOOD and is left out; if it matters, give --column {{letter}}=field
assumed: 'assumed: {{text}}'
rows: 'rows: {{lines}}'
row_skipped: '"{{text}}" is no row of data, and is skipped'
inherited: blank cells of column "{{title}}" repeat the row above, as merged cells do
latin_id: a Cyrillic letter in an antenna's id is its Latin twin
ids: antennas are told apart by how they are mounted, and numbered in order
frequency: '"{{text}}" is taken as {{frequency}} MHz'
negative_loss: a negative loss is a loss, not a gain
no_loss: no feeder loss is given, so it is 0 dB
count: no count is given, so there is one transmitter; if there are more, the field is understated
total_power: the power is a total, and is not multiplied by the count
antenna_power: the power is each transmitter's at the antenna, so no loss is taken off it
gain_unit: 'column "{{title}}" does not say dBi or dBd; the gain is taken as over isotropic, which is 2.15 dB less than dBd would be'
elevation_up: a positive angle in column "{{title}}" points the beam UP; check its sign
downtilt_up: a negative downtilt in column "{{title}}" points the beam UP; if it is an elevation, map the column to an elevation field with --column
tilt_order: column "{{title}}" gives the mechanical tilt first, then the electrical
tilt_electrical: the tilt in column "{{title}}" is electrical
no_tilt: no tilt is given, so it is 0°
diameter: the antenna is a dish, and its diameter of {{diameter}} m is estimated from its gain
vertical_width: the vertical beamwidth of {{width}}° is estimated from the gain
omni: 'the horizontal pattern is omnidirectional, since the antenna has no direction or a beam of 180° or more'
position: 'no position is given, so the antenna is put at the origin; fill in its position'
pattern_kept: '{{subject}}: the model has changed but the pattern {{file}} is kept; replace it'
site_id: the site's id is {{id}}; --id sets another
no_buildings: the table has no buildings; until they are described under buildings, no roof or neighbour is judged
heading: 'Made by prto import from {{file}}. Downtilt is positive downwards. What was assumed:'
buildings_note: 'Describe the building under the antennas and its neighbours: corners in metres, x to the east and y to the north.'
from_row: row {{line}} of the table
changed: '{{subject}}: {{#if before}}{{before}} → {{/if}}{{after}}'
added: '{{subject}}: added'
removed: '{{subject}}: removed'
kept: '{{subject}}: not in the table, and kept; --prune removes it'
unchanged: '{{file}} already agrees with that file.'
done: 'Wrote {{file}}.{{#if backup}} The earlier file is kept as {{backup}}.{{/if}}{{#if doubts}} Guesses to confirm: {{doubts}}; the assessment is incomplete until they are deleted from unconfirmed.{{/if}}'
several_stations: 'the table lists {{count}} stations ({{names}}). Give -o FOLDER/ for a site file each, or choose one, as in --id "{{first}}". If the column does not name stations, map it with --column.'
cannot_join: 'the tables on lines {{first}} and {{second}} give transmitters and antennas apart, and their rows do not match. Give each row of both the number of its antenna.'
no_value: 'cell {{address}} ("{{title}}") holds a formula with no stored value. Open the workbook in a spreadsheet and save it, so that it is computed.'
error_cell: 'cell {{address}} ("{{title}}") holds the error {{text}}. Mend its formula, or type the value in.'
extra_cells: 'the row has more cells than the header. If its numbers have decimal commas, part the columns with semicolons; or give the last columns titles.'
list_length: 'column "{{title}}": "{{text}}" lists several values, but the row has not as many bands or azimuths. Give each a row of its own; if they add up, join them with +.'
not_a_band: 'column "{{title}}": "{{text}}" names no frequency or known band. Write it in MHz; or, if another column gives it, name that with --column "TITLE=frequency_mhz".'
not_degrees: 'column "{{title}}": "{{text}}" is no latitude or longitude. Write 55.7558 or 55°45''21"; for metres give --column {{letter}}=x_m or y_m.'
over_sea: 'column "{{title}}" gives a height above the sea, and the ground''s own is not given. Add the height above the ground, or a column with the ground''s elevation.'
subcarrier_power: 'column "{{title}}" is the power of a reference signal (one subcarrier, or a pilot), which is up to 35 dB less than the transmitter''s. Ask the operator for the full power and add it as a column. If this is the full power after all, give --column {{letter}}=power_dbm.'
radiated_needs_gain: 'column "{{title}}" is a radiated power, which needs the antenna''s gain. Add the gain, or name its column with --column "TITLE=gain_dbi".'
doubted: 'TO CONFIRM: {{text}}'
gain_ratio: 'the gain in column "{{title}}" is too large for decibels, and is taken as a ratio'
gain_against_beam: 'a gain of {{gain}} dBi does not fit the beamwidths, which give about {{expected}} dBi'
odd_power: '{{power}} W at the antenna is unusual for a {{#if isDish}}relay dish{{else}}sector panel{{/if}}; the unit or the quantity may be another'
odd_height: 'a height of {{height}} m is unusual for a sector panel; it is taken as metres above the ground, not the roof or the sea'
second_height: 'the second height in column "{{title}}" is taken as that above the roof'
heights_swapped: 'the height above the roof is the greater, so the two heights are swapped'
widths_swapped: 'the beam is narrow across and wide in height, so its two widths are swapped'
magnetic_azimuth: 'the azimuths are magnetic, and are not corrected to true north'
horizontal_width: 'no horizontal beamwidth is given; an antenna with an azimuth is taken as a sector of {{width}}°'
negative_down: 'the tilts in column "{{title}}" are negative, and are taken as pointing down'
elevation_down: 'the elevation angles in column "{{title}}" are positive, which would point panels at the sky; they are taken as pointing down'
tilt_beside: 'column "{{title}}" is taken as the other part of the tilt, not as the whole of it'
tilts_differ: 'column "{{title}}" is not the sum of the mechanical and the electrical tilt, which are used'
tilt_in_name: 'the pattern''s own electrical tilt is {{#if known}}taken from the antenna''s name as {{tilt}}°{{else}}not given, and is taken as 0°{{/if}}'
no_electrical_tilt: 'no electrical tilt is given, so it is 0°'
radiated_power: 'the power at the antenna is the radiated power less the gain, so no loss is taken off it'
radiated_is_more: 'column "{{title}}" is more than the power, count and gain give, and is used in their place'
power_for_each: 'column "{{title}}" is taken as each transmitter''s, and multiplied by their count'
power_for_each_band: 'one power is given for several bands, and each is given all of it'
ports_unknown: 'column "{{title}}" is one port''s power, and the number of ports is not given'
ports_not_counted: 'column "{{title}}" is taken as the power of all {{ports}} ports together; if it is one port''s, give --column {{letter}}=port_power_w or port_power_dbm'
carriers_and_count: 'both carriers and transmitters are counted; the power is multiplied by {{#if perCarrier}}both{{else}}the transmitters alone{{/if}}'
count_twice: 'the count in column "{{title}}" is not that in the column of counts, so the power is multiplied by both'
losses_differ: 'the stated loss is not that between the two powers; the smaller, {{loss}} dB, is used'
loss_unit: 'column "{{title}}" gives a loss in a unit that is not read. Give it in decibels, and say so in the title.'
high_loss: 'a feeder loss of {{loss}} dB is unusually high; it may be per 100 m'
several_antennas: 'the row stands for {{count}} antennas with one azimuth, and all their power is put into one'
list_order: 'the values in column "{{title}}" are taken as one for each {{#if bySector}}azimuth{{else}}band{{/if}}'
column_left_out: 'column {{letter}} "{{title}}" holds figures but is not understood, and is left out'
row_hidden: 'hidden rows are kept'
row_struck: 'rows with struck text are kept, with their figures as written'
row_withdrawn: 'rows marked "{{text}}" are kept'
row_empty: '"{{text}}" names an antenna but gives no figures, and is left out'
no_power_row: 'transmitters with no power or a count of 0 are left out'
remark: 'the remark "{{text}}" is not taken into account'
table_skipped: 'the table on line {{line}} adds nothing about antennas, and is skipped'
table_without_power: 'the table on line {{line}} lists antennas with no power, and is left out'
joined_in_order: 'the tables on lines {{first}} and {{second}} share no names, and are matched row by row'
joined_to_all: 'the tables on lines {{first}} and {{second}} share no names, so each transmitter feeds every antenna of its band'
joined_to_several: 'a transmitter matches several antennas, and each is given all its power'
survey_axes: 'the coordinates are a survey''s, where X often runs north; here X is taken as east and Y as north'
neighbours: 'the stations {{names}} stand at the same place, and their antennas are not in this file'
taken_as_revision: 'the table is taken as a new version of antennas {{ids}}, and replaces their figures; if it is another operator''s, restore the .bak file and import with --operator NAME'
taken_as_others: 'antennas {{ids}} differ from the site''s own of the same ids, and are added beside them; if they replace them, restore the .bak file and import with --update'
unconfirmed_note: 'Each of these guesses could lower the field. Check it, correct the file if need be, and delete its line.'
imports_note: 'prto import keeps this list, so that one operator''s table never replaces another''s antennas.'
not_written: '{{file}} is NOT WRITTEN.'
profile_heading: 'How prto import reads one operator''s columns.'
profile_saved: 'The choices of columns are kept in {{file}}.'
edge_height: '«{{title}}» is measured to an edge of the antenna, and is moved to its centre by half its length.'
edge_unknown: '«{{title}}» is measured to an edge of the antenna, whose length is not given, and is taken as its centre. Correct the height by half the length.'
other_level: 'The cell «{{text}}» counts from another level than its title «{{title}}» does. The title is followed; check the height.'
over_building: '«{{title}}» is far less than the building''s height, and is taken as the height above its roof.'
