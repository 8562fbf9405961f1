# yaml-language-server: $schema=../docs/scenario.schema.json
# Back-flashovers of the 345 kV benchmark line over footing resistance and string length: 'coordsim sweep' solves the grid of
# De Oliveira-De Jesus and others (2021), as near to that ATP study's assumptions as the keys allow.
#
# docs/validation/line-345kv.md has the rates, and the differences from the study.
coordsim: 1
name: 345 kV benchmark line, footing against string length

lightning:
  flash_density: 3.6 /km2/yr
  wave: ramp
  peak: { lognormal: { median: 33.3 kA, sigma_ln: 0.605 } }
  front: { lognormal: { median: 2 us, sigma_ln: 0.494 } }
  tail: 10 ms                   # the study's ramp stays flat
  channel: none

strengths:
  string:
    lightning: { length: 2.63 m, sigma: 0 % }

lines:
  benchmark:
    highest_voltage: 345 kV
    length: 100 km
    span: 335 m
    # The study has four sections; 109 ohm is their mean by length, which keeps the inductance.
    tower: { height: 39.3 m, impedance: 109 ohm, velocity: 255 m/us, footing: 20 ohm }
    shield_wires:
      left: { x: -5.5 m, height: 39.3 m, sag: 7 m, radius: 4.5 mm }
      right: { x: 5.5 m, height: 39.3 m, sag: 7 m, radius: 4.5 mm }
    phases:
      A1: { circuit: one, phase: A, x: -5.5 m, height: 33.8 m, sag: 7 m, radius: 14.8 mm, bundle: 2, spacing: 467 mm }
      B1: { circuit: one, phase: B, x: -8.6 m, height: 27.4 m, sag: 7 m, radius: 14.8 mm, bundle: 2, spacing: 467 mm }
      C1: { circuit: one, phase: C, x: -5.8 m, height: 21.3 m, sag: 7 m, radius: 14.8 mm, bundle: 2, spacing: 467 mm }
      C2: { circuit: two, phase: C, x: 5.5 m, height: 33.8 m, sag: 7 m, radius: 14.8 mm, bundle: 2, spacing: 467 mm }
      B2: { circuit: two, phase: B, x: 8.6 m, height: 27.4 m, sag: 7 m, radius: 14.8 mm, bundle: 2, spacing: 467 mm }
      A2: { circuit: two, phase: A, x: 5.8 m, height: 21.3 m, sag: 7 m, radius: 14.8 mm, bundle: 2, spacing: 467 mm }
    insulators: string
    model:
      attraction: eriksson
      tower_share: 60 %
      induced: none
      striking_distance: love   # the study has no shielding failures, and this law gives the fewest
      flashover: volt-time
      duration: 16 us           # the volt-time curve's whole length; the study stops at 8 us

sweep:
  lines.benchmark.tower.footing: { from: 5 ohm, to: 50 ohm, step: 5 ohm }
  strengths.string.lightning.length: { from: 2 m, to: 6 m, step: 0.25 m }

run: { seed: 1, precision: 3 % }
