missing: no such file. Check the path; one written in a site file starts from that file's folder.
no_read_access: not allowed to read it. Check the file's permissions.
read_failed: cannot read it ({{cause}}). Check the path and the disk.
not_a_file: this is a folder or a device, not a file. Give a file's path.
too_large: the file is larger than {{limit}} MB. Check that it is the right file, or trim it.
locked: the file is held open by another program, or is read-only. Close it in the viewer and try again.
no_write_access: not allowed to write here. Choose another folder, or check its permissions.
disk_full: the disk is full. Free some space and try again.
write_failed: cannot write it ({{cause}}). Check that the path leads into a writable folder.
exists: the file already exists and was left as it is. Choose another name, or add --force.
is_input: this file is one of the inputs and will not be overwritten. Choose another name.
encoding: the file is UTF-8, but has a character in another encoding here. Type it again, and save the file as UTF-8.
not_text: this is not a text file. Check the path, or save the data as UTF-8 text.
too_many_cells: the table has more cells than the limit of {{limit}}. Remove spare rows and columns, or split the file.
bad_quotes: a quote is not closed. Close it, or save the table again from the spreadsheet.
not_a_picture: this is not a PNG or JPEG picture, or it is damaged. Save it again in one of these formats.
too_many_pixels: the picture is larger than the limit of {{limit}} megapixels. Shrink or crop it.
bad_zip: the zip inside this file is damaged, or has a password. Open it in the program that made it, and save it again.
checksum: 'the file is damaged: a checksum does not match. Get the original, or save it again.'
zip_entries: the zip holds more files than the limit of {{limit}}. Take out those that you need.
bad_xml: 'the XML in this file is damaged or cut short. Export it again.'
xml_entities: 'the XML declares entities of its own, which are not read. Export it again from the program that made it.'
no_match: 'no file matches this wildcard. Check the folder and the ending of the name.'
not_restored: 'this file is already the new one and could not be put back, while the others are old. Its old content is in {{copy}}. Close it and run the command again.'
not_removed: 'this new file could not be removed, and does not match the others. Close it and run the command again.'
picture_cut_short: 'the picture is cut short, so the report leaves it out. Copy, download or save it again.'
