# yaml-language-server: $schema=../../docs/scenario.schema.json
# The line of line-220kv-portal.yaml at 150 km, for which Vukelja (1998) asks one level more.
coordsim: 1
name: 220 kV line, portal, 150 km
extends: line-220kv-portal.yaml

set:
  lines.portal.length: 150 km
