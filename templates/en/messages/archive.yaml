future_format: the archive is in format {{format}}, from a newer release; this one reads format {{known}}. Update prto. Nothing was changed.
not_an_archive: this folder is not a prto archive. Give the archive's folder, or for a new archive an empty or new one.
no_sites: no site file (*.yaml) was found. Check the paths.
no_site: the archive has no site "{{id}}".{{#if ids}} The nearest are {{ids}}.{{/if}}
no_revision: site {{id}} has no revision {{wanted}}. Its revisions are {{numbers}}.
one_revision: site {{id}} has one revision, so there is nothing to compare.
duplicate_id: the site id "{{id}}" is also used by {{other}}; neither is built. Change one id, or take the spare file away.
edited_meanwhile: the file changed during the batch. Run it again.
bad_manifest: the revision's manifest is missing or changed. Restore the folder from a backup.
bad_index: the archive's index is missing or damaged. prto batch makes it again.
changed: the file has changed since it was archived. Restore it from a backup.
missing: missing from the archive. Restore it from a backup.
added: added to the archive from outside. Move it elsewhere.
misplaced: the revision is in another site's folder, or under another number. Put it back.
recomputed: recomputing gives {{fresh}} for {{field}}, not the stored {{stored}}. Issue a new revision with prto batch --force.
fault: '{{text}}'
verified: 'Revisions checked: {{revisions}}. {{#if whole}}The archive is whole{{#if recompute}}, and recomputing confirms its results{{/if}}.{{else}}Faults found: {{faults}}.{{/if}}'
progress: '{{done}} of {{total}}, {{left}} left'
unreadable: the revision is damaged
summary: '{{verdict}}; {{#if roof}}roofs {{roof}}, elsewhere{{else}}at most{{/if}} {{other}} µW/cm²; zone {{zone}} m'
flipped: 'VERDICT CHANGED:'
revised: 'Revised, with the same verdict:'
first: 'New sites:'
would_build: 'Would be built:'
site_line: '  {{id}}, revision {{revision}}{{#if figures}}: {{figures}}{{/if}} ({{reasons}})'
totals: '{{#if dryRun}}Would build {{built}}{{else}}Built {{built}}, verdict changed {{flipped}}{{/if}}; unchanged {{unchanged}}; failed {{failed}}.'
history_line: '{{id}}, revision {{revision}} of {{date}}, prto {{version}}: {{figures}} ({{reasons}}) in {{path}}'
reason_new: first revision
reason_forced: forced
reason_damaged: the last revision is damaged
reason_changed: '{{name}} changed'
reason_added: '{{name}} added'
reason_removed: '{{name}} no longer used'
reason_document: there was no {{name}}
register: Register
column_id: Site
column_address: Address
column_revision: Revision
column_date: Report date
column_verdict: Verdict
column_roof: Roof maximum, µW/cm²
column_other: Maximum elsewhere, µW/cm²
column_zone: Zone length, m
revision_is_final: this is a revision in an archive, and never changes. Choose another folder.
status: '{{status}}{{#if old}} (by the earlier rules, without rooms or heights below 2 m){{/if}}'
old_rules: 'sites judged by the earlier rules: {{count}}. They are not recomputed; prto verify --recompute shows what would change, and prto batch --force issues new revisions.'
status_corrected: 'this is no damage: by the corrected rules the status goes from "{{before}}" to "{{after}}".{{reasons}}'
corrected: 'this is no damage, but a result that a later release corrected: {{cause}}. Changed: {{fields}}{{#if more}} and {{more}} more{{/if}}.'
correction_pattern: a pattern is now turned to the stated tilt, and a beamwidth that is not given follows the antenna's length and sector
correction_gaps: whatever is unknown and could change the verdict now makes an assessment incomplete
correction_volume: all the space where people can be is now judged, not only façades and the planes at 2 m
corrections: 'Revisions whose result a later release corrected: {{count}}. Issue new ones with prto batch --force.'
column_reasons: Failures, gaps and conditions
correction_reflection: thin bands of reflected field are now found, which can raise the upper estimate
correction_own_zone: 'a protection zone is no longer given to antennas that have no part in it'
column_awaiting: 'Awaits measurement'
awaiting: 'yes'
correction_staff_points: 'a roof that fails for staff now gets points to measure where the envelope shortens their time'
correction_more_gaps: 'an assessment is now incomplete with no survey, with no terrain up to a high plot, with an uncertain height on a pitched roof or a slope, with a gain too low for its beam, or with a steered beam that lacks a range'
correction_readings: 'a reading now lifts a condition only in the same place and in the band''s own quantity, each separate area has its own point, and readings are scaled when powers change'
correction_more_conditions: 'an empty attic, and a share of time on air, are now conditions wherever a limit relies on them'
correction_own_roof: 'only the antennas'' own roof now mirrors in the method, and neighbours'' roofs count in the envelope (calculation.reflection: roof gives the earlier figures)'
correction_stay: 'an unstated stay of staff is no longer taken as 8 h: the allowed time is ordered'
correction_envelope: 'the envelope now weighs roofs by the Fresnel zone, counts the soil, has no factor K, and follows the field under an antenna more closely'
correction_mast_too_high: 'an antenna more than 75 m over its roof is to be checked'
unnamed_neighbour: 'station {{station}} ({{reference}}), {{distance}} m away, is not counted: it gives at least {{percent}} % of the limit {{where}}'
add_nearby: '{{text}}. Add its file to nearby, or run again with --add-nearby.'
neighbour_left_out: '{{text}}. Open the site to count it.'
nearby_added: '{{file}}: station {{station}} is added to nearby'
unplaced: 'sites with no location: {{count}}, among them {{files}}. The search for neighbouring stations leaves them out; give them site.location.'
