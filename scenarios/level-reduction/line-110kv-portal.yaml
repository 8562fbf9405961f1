# yaml-language-server: $schema=../../docs/scenario.schema.json
# The lowest standard level for 50 km of aged 110 kV line on portal towers with 10 ohm footings, under lightning and switching.
# docs/validation/level-reduction.md gives the assumptions and the results.
coordsim: 1
name: 110 kV line, portal, 50 km
extends: ../line-110kv-portal.yaml

set:
  strengths.string: { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
  strengths.between: { age_factor: 0.9, switching: { u50: 536 kV } }
  strengths.air.age_factor: 0.9
  lines.portal.length: 50 km
  lines.portal.tower.footing: 10 ohm
  lines.portal.switching:
    grid: { short_circuit_power: 2 GVA, voltage: 110 kV, other_lines: 2 }
    conductors:
      phases: { radius: 11 mm, resistance: 0.12 ohm/km }
      shield_wires: { radius: 8 mm, resistance: 0.3 ohm/km }
      transposed: true
    between_phases: between

# A switching U50 is that of new insulation, 1.414 Un/0.85, and 1.4 times that between phases: 'power_frequency' would age it twice.
levels:
  550-230: {}
  450-185:
    strengths.string: { age_factor: 0.9, lightning: { withstand: 450 kV }, switching: { u50: 308 kV } }
    strengths.between: { age_factor: 0.9, switching: { u50: 431 kV } }

criteria:
  objects:
    portal: { recommended: line-110kv }

run: { seed: 1, precision: 10 % }
