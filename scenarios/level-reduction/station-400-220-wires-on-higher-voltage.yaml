# yaml-language-server: $schema=../../docs/scenario.schema.json
# The station of station-400-220-wires.yaml with shield wires over 400 kV only.
coordsim: 1
name: 400/220 kV station, wires over 400 kV
extends: station-400-220-wires.yaml

set:
  stations.station.shield_wires.l1_wire: null
  stations.station.shield_wires.l2_wire: null
  stations.station.shield_wires.t1l_wire: null
  stations.station.shield_wires.t2l_wire: null
  stations.station.shield_wires.l3_wire: null
  stations.station.shield_wires.l4_wire: null
  stations.station.shield_wires.bus_l1_wire: null
  stations.station.shield_wires.bus_l2_wire: null
  stations.station.shield_wires.bus_l3_wire: null
  stations.station.shield_wires.bus_l4_wire: null
  stations.station.shield_wires.bus_l5_wire: null
