# yaml-language-server: $schema=../../docs/scenario.schema.json
# The lowest standard level for 100 km of aged 400 kV line on portal towers with 10 ohm footings, under lightning and switching.
# docs/validation/level-reduction.md gives the assumptions and the results.
coordsim: 1
name: 400 kV line, portal, 100 km
extends: ../line-400kv-portal.yaml

set:
  strengths.string: { age_factor: 0.9, lightning: { withstand: 1425 kV }, switching: { withstand: 1050 kV } }
  strengths.between: { age_factor: 0.95, switching: { withstand: 1575 kV } }
  strengths.air.age_factor: 0.9
  lines.portal.length: 100 km
  lines.portal.tower.footing: 10 ohm
  lines.portal.switching:
    grid: { short_circuit_power: 10 GVA, voltage: 400 kV, other_lines: 2 }
    conductors:
      phases: { radius: 15.3 mm, resistance: 0.059 ohm/km, bundle: 2, spacing: 400 mm }
      shield_wires: { radius: 8 mm, resistance: 0.3 ohm/km }
      transposed: true
    between_phases: between

standard_levels: { object: portal }

criteria:
  objects:
    portal: { recommended: line-400kv }

run: { seed: 1, precision: 10 % }
