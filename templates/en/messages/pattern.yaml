unknown_format: this is no known pattern format. Export the pattern as MSI Planet, NSMA (.adf), an Atoll table or a two-cut CSV table.
too_many_samples: a cut has more samples than the limit of {{limit}}. Export the pattern with a step of 0.1° or more.
bad_angle: the angle {{angle}}° is outside −360 to 360°. Correct the row.
bad_row: the row "{{row}}" is not an angle and a loss. Correct it, or get the vendor's original file.
row_count: '{{section}} declares {{declared}} rows but has {{found}}. The file is cut short or damaged; get the vendor''s original.'
row_count_slip: '{{section}} declares {{declared}} rows but has {{found}}. The rows found are used; check the file.'
joined_line: the line "{{row}}" seems to have lost a line break. Only the number of rows may follow {{section}}.
repeated_section: '{{section}} comes twice. A pattern has one HORIZONTAL and one VERTICAL section.'
no_cut: '{{#if one}}the file holds one cut: {{/if}}there is no {{#if vertical}}vertical{{else}}horizontal{{/if}} cut. Export the pattern in both planes.'
gap: the {{#if vertical}}vertical{{else}}horizontal{{/if}} cut has no data over {{gap}}°. Export the whole cut.
mixed_signs: the {{#if vertical}}vertical{{else}}horizontal{{/if}} cut has both positive and negative values. Give the loss below the peak, in dB.
ratios: 'the values of the {{#if vertical}}vertical{{else}}horizontal{{/if}} cut run from 0 to 1: they are linear ratios, not dB. Convert them: loss = −20·log10 F.'
peak_behind: the pattern's peak is behind the antenna, which would understate the field in front. Get a file in which 0° is the boresight.
horizon_null: 'there is a {{loss}} dB null on the horizon and the peak is at {{tilt}}°: the angles seem to count from the antenna''s axis. Get a file in which 0° is the horizon.'
odd_tilt: the vertical cut peaks at an unusual downtilt of {{tilt}}°. Check the sign and origin of its angles against the datasheet.
off_boresight: the horizontal cut peaks {{peak}}° clockwise of the boresight, where it is {{loss}} dB down. Check which way its angles run, and the plane of the vertical cut.
misses_peak: '{{#if vertical}}the front half of the vertical cut{{else}}the horizontal cut{{/if}} stays {{loss}} dB below the peak; it is raised to 0 dB. Check it against the datasheet.'
width: the header gives the {{#if vertical}}vertical{{else}}horizontal{{/if}} beamwidth as {{declared}}°, but the data show {{found}}°. The data are used; check them against the datasheet.
declared_tilt: the file declares a tilt of {{declared}}°, but its peak is at {{tilt}}°. The data are used; check them against the datasheet.
pencil_beam: the beam is narrow in both planes, and two cuts understate such an antenna's side lobes. Describe a reflector as a dish.
gain_unit: the gain {{gain}} has no unit and is read as dBd, that is {{dbi}} dBi. If it is in dBi, give gain_dbi in the site file.
gain_text: the gain is "{{text}}", not a number. Give gain_dbi from the datasheet in the site file.
no_gain: the file has no gain. Give gain_dbi from the datasheet in the site file.
gain_placeholder: 'the gain of {{gain}} dBi looks like a placeholder: a beam this wide has about {{expected}} dBi. Give gain_dbi from the datasheet in the site file.'
gain_low: the gain of {{gain}} dBi is far below the {{expected}} dBi that its beamwidths suggest, which may understate the field. Check the datasheet.
gain_high: the gain of {{gain}} dBi is above the {{expected}} dBi that its beamwidths allow. Check the file against the datasheet.
foreign: this is a {{format}} file, which is not supported. Export the pattern as MSI Planet or NSMA (.adf), or ask the vendor for such a file.
several: 'the file holds {{count}} patterns. Choose one with pattern.name: {{names}}.'
first_shown: 'the file holds {{count}} patterns, and the first is shown. Choose another with --name, or with pattern.name in a site file: {{names}}.'
no_such_name: the file has no pattern "{{name}}". The nearest are {{names}}.
name_twice: several patterns are named "{{name}}". Rename or remove the others.
nsma_units: the units GUNITS "{{units}}" are not known. A pair such as DBI/DBR is needed.
nsma_positive: the rows are declared relative, but rise above the pattern's peak. Check their sign, and GUNITS.
nsma_absolute: the rows are declared relative (DBR) but reach +{{peak}} dB. They are taken as absolute gains and normalised to their peak; check the file against the datasheet.
atoll_header: the Atoll table has no header row with a Pattern column. Export it with its header.
atoll_cell: the Pattern cell is cut short or damaged. Export the table from Atoll again.
csv_no_angles: the table has no angle column, and {{rows}} rows, not 360. Add the angle in degrees as its first column.
csv_order: 'the table does not name its cuts: the first is taken as horizontal and the second as vertical, with angles from 0° downwards. Check this with prto pattern, or add the headers horizontal and vertical.'
csv_upwards: the vertical angles are headed as elevation, and are taken as positive upwards. Check the tilt's sign with prto pattern.
no_frequency: the file has no frequency. Add a FREQUENCY line, or list the pattern in the model's file by hand.
skipped: the pattern is not added to the library.
too_many: the file holds more patterns than the limit of {{limit}}. Export only those that are needed.
nsma_edge_gain: the gain at the edge of the band, {{tag}} "{{text}}", is not plausible and is left out. Check the gain against the datasheet.
one_cut: the table holds one cut, and both the horizontal and the vertical are needed. Put them side by side in one table, under the titles angle, horizontal and vertical.
one_column: 'this is no known pattern format: one column of values, with no angles. Export the pattern as MSI Planet, or make a table with the columns angle, horizontal and vertical.'
csv_stacked: the cuts lie one under the other. Put them side by side, under the titles angle, horizontal and vertical.
csv_commas: the decimal comma cannot be told from the comma between columns. Part the columns with semicolons, or write decimal points.
csv_columns: the table has {{count}} columns of numbers, and it is not clear which are the cuts. Keep only the angle, the horizontal cut and the vertical cut.
formula: the row has a formula with no stored value. Open the workbook in a spreadsheet program, and save it again.
no_sheet: no sheet of the workbook holds a pattern. A sheet needs an Atoll table, or the columns angle, horizontal and vertical.
foreign_workbook: this is a workbook in the {{format}} format, which is not supported. Save it as XLSX or CSV.
foreign_archive: this {{format}} archive is not opened. Unpack it, and give the files themselves or one zip of them.
zip_empty: the zip holds no pattern in a supported format. Ask the vendor for MSI Planet or NSMA (.adf) files.
zip_skipped: 'files in the zip that are not patterns are skipped ({{count}}): {{names}}.'
zip_damaged: 'the file cannot be unzipped: it is damaged, has a password or is packed by an unusual method. Unpack it with an archiver, or download it again.'
zip_too_large: the file unzips to more than the limit of {{limit}} MB. Take out only the patterns that are needed.
zip_name_twice: '"{{name}}" fits several files in the zip. Give the whole path of one: {{names}}.'
beams: '  This is the worst case, in each direction, of these beams ({{count}}):'
beam: '  beam {{name}}: {{gain_dbi}} dBi; azimuth {{horizontal_peak_deg}}°; downtilt {{downtilt_deg}}°; width {{horizontal_beamwidth_deg}}° × {{vertical_beamwidth_deg}}°'
beam_inactive: beams that are marked as not active are counted too, since they can be switched on. Delete their rows if they never will be.
beam_direction: a beam's cuts peak at an azimuth of {{azimuth}}° and a downtilt of {{tilt}}°, but its row declares another direction. Both are counted; check the table against the datasheet.
beam_tilts: the stated downtilt of {{stated}}° is outside the {{from}}…{{to}}° of the file's beams. They are counted both as they are and turned to that tilt; check it.
frequency_in_name: the table has no frequency, so {{frequency}} MHz is taken from the name "{{name}}". Check band_mhz in the model's file.
beams_no_frequency: the table has no frequency. Add a Frequency column in MHz, or list the pattern in the model's file by hand.
