---
__input_names_given: "{{ display_input_names | default({}, true) }}"
# From -e key=value or a spreadsheet, a mapping arrives as JSON text.
__input_names_mapping: >-
  {{ __input_names_given | from_json if __input_names_given is string and __input_names_given is match('{')
     else __input_names_given }}
__input_names_entries: "{{ __input_names_mapping | dict2items | rejectattr('value', 'none') | list }}"
