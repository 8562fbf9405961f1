# yaml-language-server: $schema=../../docs/scenario.schema.json
# The line of line-400kv-portal.yaml at 200 km, for which Vukelja (1998) asks one level more.
coordsim: 1
name: 400 kV line, portal, 200 km
extends: line-400kv-portal.yaml

set:
  lines.portal.length: 200 km
