# yaml-language-server: $schema=../../docs/scenario.schema.json
# The lowest standard level for 100 km of aged 220 kV line on portal towers with 10 ohm footings, under lightning and switching.
# docs/validation/level-reduction.md gives the assumptions and the results.
coordsim: 1
name: 220 kV line, portal, 100 km
extends: ../line-220kv-portal.yaml

set:
  strengths.string: { age_factor: 0.9, lightning: { withstand: 1050 kV }, switching: { u50: 765 kV } }
  strengths.between: { age_factor: 0.9, switching: { u50: 1071 kV } }
  strengths.air.age_factor: 0.9
  lines.portal.length: 100 km
  lines.portal.tower.footing: 10 ohm
  lines.portal.switching:
    grid: { short_circuit_power: 5 GVA, voltage: 220 kV, other_lines: 2 }
    conductors:
      phases: { radius: 13.2 mm, resistance: 0.08 ohm/km }
      shield_wires: { radius: 8 mm, resistance: 0.3 ohm/km }
      transposed: true
    between_phases: between

# A switching U50 is that of new insulation, 1.414 Un/0.85, and 1.4 times that between phases: 'power_frequency' would age it twice.
levels:
  1050-460: {}
  950-395:
    strengths.string: { age_factor: 0.9, lightning: { withstand: 950 kV }, switching: { u50: 657 kV } }
    strengths.between: { age_factor: 0.9, switching: { u50: 920 kV } }
  850-360:
    strengths.string: { age_factor: 0.9, lightning: { withstand: 850 kV }, switching: { u50: 599 kV } }
    strengths.between: { age_factor: 0.9, switching: { u50: 839 kV } }
  750-325:
    strengths.string: { age_factor: 0.9, lightning: { withstand: 750 kV }, switching: { u50: 541 kV } }
    strengths.between: { age_factor: 0.9, switching: { u50: 757 kV } }
  650-275:
    strengths.string: { age_factor: 0.9, lightning: { withstand: 650 kV }, switching: { u50: 458 kV } }
    strengths.between: { age_factor: 0.9, switching: { u50: 641 kV } }

criteria:
  objects:
    portal: { recommended: line-220kv }

run: { seed: 1, precision: 10 % }
