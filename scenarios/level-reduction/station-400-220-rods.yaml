# yaml-language-server: $schema=../../docs/scenario.schema.json
# The station of station-400-220-wires.yaml under rods alone.
coordsim: 1
name: 400/220 kV station, rods
extends: station-400-220-wires.yaml

set:
  stations.station.shield_wires: null
