# yaml-language-server: $schema=../docs/scenario.schema.json
# A public benchmark: 100 km of the double-circuit 345 kV line of EPRI's Transmission Line Reference Book, by IEEE's practice.
#
# Published back-flashover rates are 1.1 to 2.1 a year; compare the group 'benchmark/tower'. docs/validation/line-345kv.md has
# the results, and how they move with the models.
coordsim: 1
name: 345 kV benchmark line
practice: ieee

lightning: { flash_density: 3.6 /km2/yr }

strengths:
  string:
    lightning: { length: 2.63 m }

lines:
  benchmark:
    highest_voltage: 345 kV     # the nominal voltage, which the published calculations use
    length: 100 km
    span: 335 m
    tower: { height: 39.3 m, base_width: 10 m, footing: 20 ohm }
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

run: { seed: 1, precision: 3 % }
