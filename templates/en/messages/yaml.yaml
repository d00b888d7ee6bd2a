syntax: this is not valid YAML ({{cause}}). Check brackets, quotes and indentation on this line and the one before.
tab: the line is indented with a tab. Use spaces.
colon: a stray colon or a wrong indent. Put text that holds a colon in quotes, and line up keys of one level.
indent: a wrong indent, an unclosed bracket, or no space after a colon. Check this line and the one before.
backslash: a backslash inside double quotes. Use single quotes.
several_documents: the file holds several documents parted by "---". Keep one.
no_mapping: 'the file is empty or holds no "key: value" pairs. prto init writes a sample site file.'
future_format: the file is in format {{format}}, and this release reads format {{known}}. Update prto.
too_deep: nested deeper than the limit of {{limit}} levels. Check brackets and aliases.
too_many: more values than the limit of {{limit}}, counting aliases. Simplify the outlines or trim the file.
aliases: more aliases than the limit of {{limit}}. Write the values out.
no_anchor: there is no anchor &{{name}} above. If this is text, put it in quotes.
bad_merge: '"<<" must be followed by an alias of a mapping.'
ambiguous_number: '"{{value}}" is ambiguous. Write {{fraction}} or {{whole}}.'
ambiguous_list: '{{value}} is ambiguous: a comma may be a decimal comma or a separator. Inside brackets use a decimal point, as in [-4, 2.1].'
bad_date: '"{{value}}" is not a date. Write 2026-12-20 or 20.12.2026.'
duplicate_key: the key {{key}} is given twice. Keep one; a "-" that starts a new list item may be missing.
blank: '{{key}} has no value. Fill it in, or remove the line.'
misspelt_key: unknown key "{{key}}". Did you mean {{meant}}?
unknown_key: unknown key "{{key}}". Check its indent; the keys allowed here are {{known}}.
comma_in_text: '"{{key}}" reads as a key of its own. Inside braces, put text that holds a comma in quotes, and a space after each colon.'
missing_key: the required key {{missing}} is missing. Add it.
not_number: '{{key}}: "{{value}}" is not a number. Give one number with no unit.'
not_integer: '{{key}}: "{{value}}" is not a whole number. Give one.'
not_string: '{{key}} must be text. If it holds brackets or a colon, put it in quotes.'
not_boolean: '{{key}} must be true or false.'
not_array: '{{key}} must be a list. Start each item with "- ", or write [a, b].'
not_object: '{{key}} must hold "key: value" pairs. Check the indent and the space after each colon.'
not_allowed: '{{key}} cannot be "{{value}}".{{#if meant}} Did you mean {{meant}}?{{/if}} Allowed: {{allowed}}.'
at_least: '{{key}} is {{value}}, but must be at least {{limit}}. Check the sign and the unit.'
at_most: '{{key}} is {{value}}, but must be at most {{limit}}. Check the unit.'
above: '{{key}} is {{value}}, but must be above {{limit}}. Check the sign and the unit.'
below: '{{key}} is {{value}}, but must be below {{limit}}. Check the unit.'
pair: '{{key}} needs exactly two numbers, as in [-4, 2.1].'
few: '{{key}} needs at least {{limit}} item(s). Add the missing ones.'
many: '{{key}} has more items than the limit of {{limit}}. Remove some.'
long_text: '{{key}} is longer than the limit of {{limit}} characters. Shorten it.'
gave_up: there are too many errors, and checking has stopped. Make sure that this is the right file.
