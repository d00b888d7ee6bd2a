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
site_pass: '{{id}}: PASS'
site_fail: '{{id}}: FAIL'
level: '{{pfd}} µW/cm² ({{ratio}} of the public limit) at ({{x}}, {{y}}, {{z}})'
roof: '  roof {{id}}{{#if restricted}} (staff only){{/if}}: {{verdict}}, up to {{level}}{{#if limited}}; staff may stay {{hours}} h{{/if}}'
ground: '  ground: {{verdict}}, up to {{level}}'
