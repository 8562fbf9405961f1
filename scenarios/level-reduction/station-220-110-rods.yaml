# yaml-language-server: $schema=../../docs/scenario.schema.json
# The station of station-220-110-wires.yaml under rods alone.
coordsim: 1
name: 220/110 kV station, rods
extends: station-220-110-wires.yaml

set:
  stations.station.shield_wires: null
