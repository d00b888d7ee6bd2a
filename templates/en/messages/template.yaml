unknown_variable: there is no variable {{name}} here. docs/templates.md lists them; inside an each block, reach the top level through @root.
not_text: '{{name}} is a list or a group, not text. Print one of its fields, or use an each block.'
syntax: the template is malformed ({{cause}}). Check the braces and that blocks are closed; if, unless, each and with are available.
formula: the formula cannot be read at "{{token}}". docs/templates.md lists the commands.
no_target: 'the reference to #{{id}} leads nowhere. Give that id to a table, figure, formula or heading, or remove the reference.'
no_figure: there is no figure "{{name}}". Figures are named by the figure variables.
no_style: 'there is no paragraph style "{{name}}". Allowed: {{known}}.'
no_section: the report has no section of this name. Did you mean {{meant}}? Rename the file, or take it out of the folder.
no_glyph: the report's font lacks the characters {{characters}}; the PDF shows □ for them. Replace them.
no_status: the template does not print conditions and gaps, so they are added to its section in standard words. Copy verdict.reasons into it from the new template (prto templates).
