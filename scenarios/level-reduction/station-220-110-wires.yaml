# yaml-language-server: $schema=../../docs/scenario.schema.json
# The lowest standard levels for the aged 220/110 kV station and its transformers under shield wires, under lightning and switching. The
# two voltages step down together. docs/validation/level-reduction.md gives the assumptions and the results.
coordsim: 1
name: 220/110 kV station, wires
extends: ../station-220-110.yaml

# Up to 245 kV the switching U50 of air is that when new, 1.414 Un/0.85, and 1.4 times that between phases: 'power_frequency' would
# age it twice.
set:
  strengths.air_high: &high1 { age_factor: 0.9, lightning: { withstand: 1050 kV }, switching: { u50: 765 kV } }
  strengths.line_high: *high1
  strengths.between_high: { age_factor: 0.9, switching: { u50: 1071 kV } }
  strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 1050 kV }, switching: { power_frequency: 460 kV } }
  strengths.air_low: &low1 { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
  strengths.line_low: *low1
  strengths.between_low: { age_factor: 0.9, switching: { u50: 536 kV } }
  strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 550 kV }, switching: { power_frequency: 230 kV } }
  lines.high.switching:
    grid: { short_circuit_power: 5 GVA, voltage: 220 kV, other_lines: 3 }
    sequence:
      positive: { impedance: 400 ohm, velocity: 295 m/us, resistance: 0.08 ohm/km }
      zero: { impedance: 750 ohm, velocity: 230 m/us, resistance: 1 ohm/km }
    sections: 1
  lines.low.switching:
    grid: { short_circuit_power: 2 GVA, voltage: 110 kV, other_lines: 4 }
    sequence:
      positive: { impedance: 400 ohm, velocity: 295 m/us, resistance: 0.12 ohm/km }
      zero: { impedance: 750 ohm, velocity: 230 m/us, resistance: 1 ohm/km }
    sections: 1
  stations.station.switching:
    duration: 10 ms # The peaks are over by then.
    buses:
      high:
        at: h1_bus
        grid: { short_circuit_power: 5 GVA, voltage: 220 kV, other_lines: 3 }
        between_phases: between_high
      low:
        at: l1_bus
        grid: { short_circuit_power: 2 GVA, voltage: 110 kV, other_lines: 4 }
        between_phases: between_low
    lines:
      h1: { stands_for: [h2, h3, h4] }
      l1: { stands_for: [l2, l3, l4, l5] }
    transformers:
      t1: &nameplate
        { power: 150 MVA, voltages: [220 kV, 115 kV, 10.5 kV], vector_group: YNa0d5, short_circuit_voltage: [12 %, 40 %, 25 %] }
      t2: *nameplate

levels:
  1050-460 + 550-230: {}
  950-395 + 550-230:
    strengths.air_high: &high2 { age_factor: 0.9, lightning: { withstand: 950 kV }, switching: { u50: 657 kV } }
    strengths.line_high: *high2
    strengths.between_high: { age_factor: 0.9, switching: { u50: 920 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 950 kV }, switching: { power_frequency: 395 kV } }
    strengths.air_low: &low2 { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
    strengths.line_low: *low2
    strengths.between_low: { age_factor: 0.9, switching: { u50: 536 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 550 kV }, switching: { power_frequency: 230 kV } }
  850-360 + 550-230:
    strengths.air_high: &high3 { age_factor: 0.9, lightning: { withstand: 850 kV }, switching: { u50: 599 kV } }
    strengths.line_high: *high3
    strengths.between_high: { age_factor: 0.9, switching: { u50: 839 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 850 kV }, switching: { power_frequency: 360 kV } }
    strengths.air_low: &low3 { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
    strengths.line_low: *low3
    strengths.between_low: { age_factor: 0.9, switching: { u50: 536 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 550 kV }, switching: { power_frequency: 230 kV } }
  750-325 + 450-185:
    strengths.air_high: &high4 { age_factor: 0.9, lightning: { withstand: 750 kV }, switching: { u50: 541 kV } }
    strengths.line_high: *high4
    strengths.between_high: { age_factor: 0.9, switching: { u50: 757 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 750 kV }, switching: { power_frequency: 325 kV } }
    strengths.air_low: &low4 { age_factor: 0.9, lightning: { withstand: 450 kV }, switching: { u50: 308 kV } }
    strengths.line_low: *low4
    strengths.between_low: { age_factor: 0.9, switching: { u50: 431 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 450 kV }, switching: { power_frequency: 185 kV } }
  650-275 + 450-185:
    strengths.air_high: &high5 { age_factor: 0.9, lightning: { withstand: 650 kV }, switching: { u50: 458 kV } }
    strengths.line_high: *high5
    strengths.between_high: { age_factor: 0.9, switching: { u50: 641 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 650 kV }, switching: { power_frequency: 275 kV } }
    strengths.air_low: &low5 { age_factor: 0.9, lightning: { withstand: 450 kV }, switching: { u50: 308 kV } }
    strengths.line_low: *low5
    strengths.between_low: { age_factor: 0.9, switching: { u50: 431 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 450 kV }, switching: { power_frequency: 185 kV } }

run: { seed: 1, precision: 10 % }
