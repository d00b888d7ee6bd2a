archive: the archive must hold one elevation model, and holds {{count}}. Unpack the one you need.
tile_name: an SRTM tile is placed by its name, such as N55E037.hgt. Restore the name.
header: the grid's header has no valid {{key}}. Export it again.
count: the grid has {{count}} values instead of {{expected}}. Export it again.
too_many: more than {{limit}} cells would have to be read. Crop the raster, or lower --radius.
damaged: the file is damaged, or is not GeoTIFF, SRTM or ESRI ASCII. Export it again.
picture: this is a picture, not an elevation model. Give a raster with one band of 16 bits or more.
not_placed: the raster has no usable georeference, or is rotated. Export it as GeoTIFF in WGS 84.
projection: the coordinate system{{#if name}} {{name}}{{/if}} is not supported. Reproject to WGS 84.
unit: the unit of elevation {{unit}} is not known. Convert to metres.
needs_origin: the projection{{#if name}} {{name}}{{/if}} is not known. Give the site's place in the raster's metres with --origin X,Y (east, north), or reproject to WGS 84.
needs_location: the raster is georeferenced. Give --at LAT,LON and no --origin.
outside: the site is outside the raster, which spans {{#if degrees}}longitude{{else}}X{{/if}} {{x}} and {{#if degrees}}latitude{{else}}Y{{/if}} {{y}}. Check the coordinates and their order.
empty: the raster has no elevations around the site. Take another model.
radius: the radius must be above 0 and at most {{limit}} m.
degrees: The grid's coordinates are taken as WGS 84 degrees.
feet: Elevations are converted from feet to metres.
voids: Of {{inside}} cells around the site, {{voids}} have no elevation. The ground there is interpolated.
partial: The raster ends {{covered}} m from the site, within the radius of {{radius}} m. Beyond it the ground is taken as level.
thinned: One cell in {{stride}} is kept along each axis, up to {{step}} m apart.
compression: TIFF compression {{compression}} is not supported. Export with Deflate, LZW or none.
