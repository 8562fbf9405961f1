# yaml-language-server: $schema=../../docs/scenario.schema.json
# The lowest standard levels for the aged 400/110 kV station and its transformers under shield wires, under lightning and switching. The
# two voltages step down together. docs/validation/level-reduction.md gives the assumptions and the results.
coordsim: 1
name: 400/110 kV station, wires
extends: ../station-400-110.yaml

# Up to 245 kV the switching U50 of air is that when new, 1.414 Un/0.85, and 1.4 times that between phases: 'power_frequency' would
# age it twice.
set:
  strengths.air_high: &high1 { age_factor: 0.9, lightning: { withstand: 1425 kV }, switching: { withstand: 1050 kV } }
  strengths.line_high: *high1
  strengths.between_high: { age_factor: 0.95, switching: { withstand: 1575 kV } }
  strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 1425 kV }, switching: { withstand: 1050 kV } }
  strengths.air_low: &low1 { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
  strengths.line_low: *low1
  strengths.between_low: { age_factor: 0.9, switching: { u50: 536 kV } }
  strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 550 kV }, switching: { power_frequency: 230 kV } }
  lines.high.switching:
    grid: { short_circuit_power: 10 GVA, voltage: 400 kV, other_lines: 2 }
    sequence:
      positive: { impedance: 300 ohm, velocity: 295 m/us, resistance: 0.03 ohm/km }
      zero: { impedance: 550 ohm, velocity: 230 m/us, resistance: 1 ohm/km }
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
        grid: { short_circuit_power: 10 GVA, voltage: 400 kV, other_lines: 2 }
        between_phases: between_high
      low:
        at: l1_bus
        grid: { short_circuit_power: 2 GVA, voltage: 110 kV, other_lines: 4 }
        between_phases: between_low
    lines:
      h1: { stands_for: [h2, h3] }
      l1: { stands_for: [l2, l3, l4, l5] }
    transformers:
      t1: &nameplate
        { power: 300 MVA, voltages: [400 kV, 115 kV, 31.5 kV], vector_group: YNyn0d5, short_circuit_voltage: [12 %, 40 %, 25 %] }
      t2: *nameplate

levels:
  1425-1050 + 550-230: {}
  1300-1050 + 550-230:
    strengths.air_high: &high2 { age_factor: 0.9, lightning: { withstand: 1300 kV }, switching: { withstand: 1050 kV } }
    strengths.line_high: *high2
    strengths.between_high: { age_factor: 0.95, switching: { withstand: 1575 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 1300 kV }, switching: { withstand: 1050 kV } }
    strengths.air_low: &low2 { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
    strengths.line_low: *low2
    strengths.between_low: { age_factor: 0.9, switching: { u50: 536 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 550 kV }, switching: { power_frequency: 230 kV } }
  1300-950 + 550-230:
    strengths.air_high: &high3 { age_factor: 0.9, lightning: { withstand: 1300 kV }, switching: { withstand: 950 kV } }
    strengths.line_high: *high3
    strengths.between_high: { age_factor: 0.95, switching: { withstand: 1425 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 1300 kV }, switching: { withstand: 950 kV } }
    strengths.air_low: &low3 { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
    strengths.line_low: *low3
    strengths.between_low: { age_factor: 0.9, switching: { u50: 536 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 550 kV }, switching: { power_frequency: 230 kV } }
  1175-950 + 550-230:
    strengths.air_high: &high4 { age_factor: 0.9, lightning: { withstand: 1175 kV }, switching: { withstand: 950 kV } }
    strengths.line_high: *high4
    strengths.between_high: { age_factor: 0.95, switching: { withstand: 1425 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 1175 kV }, switching: { withstand: 950 kV } }
    strengths.air_low: &low4 { age_factor: 0.9, lightning: { withstand: 550 kV }, switching: { u50: 383 kV } }
    strengths.line_low: *low4
    strengths.between_low: { age_factor: 0.9, switching: { u50: 536 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 550 kV }, switching: { power_frequency: 230 kV } }
  1175-850 + 450-185:
    strengths.air_high: &high5 { age_factor: 0.9, lightning: { withstand: 1175 kV }, switching: { withstand: 850 kV } }
    strengths.line_high: *high5
    strengths.between_high: { age_factor: 0.95, switching: { withstand: 1360 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 1175 kV }, switching: { withstand: 850 kV } }
    strengths.air_low: &low5 { age_factor: 0.9, lightning: { withstand: 450 kV }, switching: { u50: 308 kV } }
    strengths.line_low: *low5
    strengths.between_low: { age_factor: 0.9, switching: { u50: 431 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 450 kV }, switching: { power_frequency: 185 kV } }
  1050-850 + 450-185:
    strengths.air_high: &high6 { age_factor: 0.9, lightning: { withstand: 1050 kV }, switching: { withstand: 850 kV } }
    strengths.line_high: *high6
    strengths.between_high: { age_factor: 0.95, switching: { withstand: 1360 kV } }
    strengths.winding_high: { kind: internal, age_factor: 0.85, lightning: { withstand: 1050 kV }, switching: { withstand: 850 kV } }
    strengths.air_low: &low6 { age_factor: 0.9, lightning: { withstand: 450 kV }, switching: { u50: 308 kV } }
    strengths.line_low: *low6
    strengths.between_low: { age_factor: 0.9, switching: { u50: 431 kV } }
    strengths.winding_low: { kind: internal, age_factor: 0.85, lightning: { withstand: 450 kV }, switching: { power_frequency: 185 kV } }

run: { seed: 1, precision: 10 % }
