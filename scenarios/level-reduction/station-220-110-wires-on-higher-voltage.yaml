# yaml-language-server: $schema=../../docs/scenario.schema.json
# The station of station-220-110-wires.yaml with shield wires over 220 kV only.
coordsim: 1
name: 220/110 kV station, wires over 220 kV
extends: station-220-110-wires.yaml

set:
  stations.station.shield_wires.l1_wire: null
  stations.station.shield_wires.l2_wire: null
  stations.station.shield_wires.l3_wire: null
  stations.station.shield_wires.t1l_wire: null
  stations.station.shield_wires.t2l_wire: null
  stations.station.shield_wires.l4_wire: null
  stations.station.shield_wires.l5_wire: null
  stations.station.shield_wires.bus_l1_wire: null
  stations.station.shield_wires.bus_l2_wire: null
  stations.station.shield_wires.bus_l3_wire: null
  stations.station.shield_wires.bus_l4_wire: null
  stations.station.shield_wires.bus_l5_wire: null
  stations.station.shield_wires.bus_l6_wire: null
