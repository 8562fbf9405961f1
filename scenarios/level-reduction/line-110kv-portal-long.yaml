# yaml-language-server: $schema=../../docs/scenario.schema.json
# The line of line-110kv-portal.yaml at 100 km, for which Vukelja (1998) asks one level more.
coordsim: 1
name: 110 kV line, portal, 100 km
extends: line-110kv-portal.yaml

set:
  lines.portal.length: 100 km
