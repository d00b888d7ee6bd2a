Usage: 'Usage:'
Options: 'Options:'
GlobalOptions: 'Global options:'
Commands: 'Commands:'
Arguments: 'Arguments:'
unknownCommand: unknown command {{name}}.{{#if meant}} Did you mean {{meant}}?{{/if}} See prto --help
unknownOption: unknown option {{name}}.{{#if meant}} Did you mean {{meant}}?{{/if}} See --help
missingArgument: the argument <{{name}}> is missing. See --help
optionMissingArgument: the option {{name}} needs a value. See --help
missingMandatoryOptionValue: the option {{name}} is required. See --help
excessArguments: too many arguments. Put a path with spaces in quotes; see --help
invalidArgument: the option {{name}} has a value that is not allowed. See --help
prto: RF exposure calculations and reports for radio transmitting sites in Russia
version: print the version
help: print this help
lang: language of messages, ru or en; the system's by default
init: write a commented starter site
check: validate site files and list every error
report: write the report and result.json
calc: print the verdict and maxima, with no document
probe: print the field at given points, as CSV
force_overwrite: overwrite files that exist
output_dir: folder for the results; the current one by default
date_option: the report's date, in place of the file's or today's
strict: exit with 1 when the verdict is a fail
json_result: print result.json
grid: write the roof grids as CSV
points: a table with the columns x_m, y_m, z_m
at: one point; may be repeated
geojson: write the zones as GeoJSON; needs site.location
dxf: write the zones, buildings and antennas as DXF
pattern: show how pattern files are read
library: add a vendor's pattern files to an antenna library
import: make or update a site file from an antenna table, a map, a survey plan, terrain or an .rto project
json: print the result as JSON
pattern_name: which pattern, in a file that holds several
mirror: read horizontal angles counter-clockwise
plot: plot the patterns in a PDF
library_dir: the library's folder
model: one model name for all the files, in place of their own
length: the antenna's length
import_output: 'the site file, which is made or updated; or FOLDER/ for a file for each station'
column: 'how to read a column, by title, number or letter, as in "Pout=power_w"; a cell''s parts go with slashes between; may be repeated'
sheet: 'the workbook''s sheet'
site_id: 'the id of a new site, or the station to take from a list'
import_library: take patterns from this library, by model
prune: remove antennas, transmitters or buildings that the file no longer has
force_replace: replace an existing file whole
batch: archive a new revision of each site that changed
history: list the revisions of a site, or of all
diff: say what changed between two revisions
verify: check that an archive is whole
templates: copy the report's templates out, to edit
archive: the archive's folder
force_rebuild: build unchanged sites too
dry_run: 'show the result, and write nothing'
jobs: number of threads; all cores by default
shard: take only part i of n, counting from 1
recompute: also redo the calculations and compare the results
format: 'formats, parted by commas: pdf, docx; pdf by default'
templates_dir: a folder of your own templates
watch: rebuild whenever an input changes
all_sheets: 'take every sheet into one site'
profile: 'keep the choices in this file, and not in prto-tables.yaml beside the site'
operator: 'whose antennas these are, where the table does not say'
update: 'the table is a new version of the antennas with the same ids'
import_at: 'the place of x = 0, y = 0, where the site file has no location'
radius: 'take the surroundings within this distance; by default as far as the antennas could matter'
overpass: 'download the buildings from OpenStreetMap; sends the location and the radius'
layer: 'a layer of a DXF plan or of a zip of maps; may be repeated'
origin: 'the drawing''s own coordinates of x = 0, y = 0'
units: 'the drawing''s unit'
x_north: 'the drawing''s X axis runs north'
north: 'the true azimuth of a local grid''s north, in degrees'
crs: 'the coordinate system of a map or a drawing: an EPSG code or a proj4 definition'
header: 'the header''s rows, as in 3-4; 0 for none; a column''s letter for a transposed form'
rows: 'the rows of data, as in 5-12,14-'
stage: 'which counts in a table of before and after'
import_detail: 'full: list what became of each column, row and feature'
detail: 'brief (the default): the places that decide; full: every building everywhere'
measure: 'write the programme of measurements for a laboratory'
measure_output: 'the workbook to fill in; a PDF with the plan is written beside it'
sensitivity: 'readings: the meter''s sensitivity, such as "0.26 uW/cm2"'
open: 'open a site file or a folder in the browser'
port: 'port on this computer; any free one by default'
no_browser: 'only print the address'
optimise: 'find the powers and tilts that comply at the least loss; for a site that complies, give the headroom'
optimise_output: 'the new site file; a letter to the operator is written beside it'
vary: 'what to vary, with commas: power, tilt, azimuth, height; power,tilt by default'
keep: 'antennas or operators to leave alone'
margin_db: 'keep this margin to the limits, from 0 to 20 dB'
no_measurement: 'meet the limits by the envelope too, so that no place waits for a measurement'
heights: 'say how high one may build, at a spot or as a map'
heights_at: 'a spot, in metres; may be repeated. An empty height means any'
heights_output: 'the map: .pdf, .docx, .geojson or .dxf; the points of the zone''s boundary: .csv'
add_nearby: 'add to each site''s file the neighbouring stations that it leaves out'
