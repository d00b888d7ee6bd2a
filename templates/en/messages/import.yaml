other_format: this is an XLS or PDF file, or a workbook with a password. Save the table as XLSX with no password, or as CSV.
damaged: this cannot be read as an XLSX workbook. Open it in a spreadsheet, and save it again as XLSX or CSV.
unzipped: the workbook unzips to more than the limit of {{limit}} MB. Copy the antenna table into a new workbook.
no_sheet: there is no sheet "{{name}}". The sheets are {{names}}.
several_sheets: 'several sheets hold an antenna table: {{names}}. Choose one with --sheet.'
no_header: 'no antenna table was found: it needs a header row (frequency, power, height, azimuth…) and rows under it. Map unusual titles with --column.'
no_rows: there are no rows of data under the header. Check the table.
too_many_rows: the table has more rows than the limit of {{limit}}. Keep one site in it.
bad_mapping: '--column "{{mapping}}" must have the form TITLE=field.'
no_field: there is no field "{{field}}".{{#if meant}} Did you mean {{meant}}?{{/if}} The fields are {{fields}}.
no_column: '"{{name}}" does not name exactly one column. Give the column''s letter or number.'
no_such_column: no column was found for {{field}}. Name it with --column "TITLE={{field}}".
column_twice: the columns "{{other}}" and "{{title}}" both read as {{field}}. Map one of them, as in --column {{letter}}=ignore.
missing: the row has no value for {{field}}. Fill the cell in, or name its column with --column "TITLE={{field}}".
not_a_number: 'column "{{title}}": "{{text}}" cannot be read as a number. Correct the cell.'
date_cell: 'column "{{title}}": the spreadsheet has turned this value into a date. Format the cell as text and type it again.'
ambiguous_number: 'column "{{title}}": "{{text}}" is ambiguous, since its comma may be decimal or mark thousands. Use a decimal point, or no mark.'
out_of_range: 'column "{{title}}": "{{text}}" is outside {{least}} to {{most}}. Check the unit; --column {{letter}}=field can set it.'
not_a_pair: 'column "{{title}}": "{{text}}" should be two values parted by a slash. Give both, as in 0/-2.'
several_bands: 'column "{{title}}": "{{text}}" holds several bands. Give each a row, with its own power and gain.'
power_unit: 'column "{{title}}": the power has no unit, and may be W or dBm. Give --column {{letter}}=power_w or --column {{letter}}=power_dbm.'
disagree: 'column "{{title}}": "{{text}}" disagrees with column "{{other}}". Correct it, or leave the column out with --column {{letter}}=ignore.'
mechanical_range: 'column "{{title}}": the mechanical tilt "{{text}}" is a range. Give one value.'
antenna_differs: antenna {{id}} has another {{field}} here than on row {{other}}. Correct it, or give this antenna its own id.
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
gain_unit: column "{{title}}" does not say dBi or dBd; dBd is taken, which is 2.15 dB more. For dBi give --column "{{title}}=gain_dbi"
elevation_up: a positive angle in column "{{title}}" points the beam UP; check its sign
downtilt_up: a negative downtilt in column "{{title}}" points the beam UP; if it is an elevation, map the column to an elevation field with --column
tilt_order: column "{{title}}" gives the mechanical tilt first, then the electrical
tilt_electrical: the tilt in column "{{title}}" is electrical
no_tilt: no tilt is given, so it is 0°
diameter: the antenna is a dish, and its diameter of {{diameter}} m is estimated from its gain
vertical_width: the vertical beamwidth of {{width}}° is estimated from the gain
omni: the horizontal pattern is omnidirectional, since its beamwidth is missing or 180° or more
position: no coordinates are given, so the antenna is at [0, 0]; fill in its position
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
unchanged: '{{file}} already agrees with the table.'
done: Wrote {{file}}.{{#if backup}} The earlier file is kept as {{backup}}.{{/if}}
