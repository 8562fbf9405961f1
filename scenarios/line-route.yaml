# yaml-language-server: $schema=../docs/scenario.schema.json
# Which of the 300 towers of a 400 kV line lightning flashes most. Each has its own footing, span, height and flash density.
#
# The table line-route.csv is made up: a plain, two rocky ridges, and three lone bad footings. The towers are otherwise
# those of line-400kv-portal.yaml.
coordsim: 1
name: 400 kV line along a made-up route

lightning:
  flash_density: 4 /km2/yr
  wave: triangle
  peak: { lognormal: { median: 30 kA, sigma_ln: 0.53 } }
  steepness: { lognormal: { median: 24 kA/us, sigma_ln: 0.85 } }
  tail: 75 us
  channel: by-current

strengths:
  string:
    lightning: { withstand: 1050 kV }
  air:
    lightning: { u50: 5000 kV }

lines:
  portal:
    highest_voltage: 420 kV
    route: line-route.csv
    span: 350 m
    tower: { height: 30 m, impedance: 60 ohm, footing: 20 ohm }
    shield_wires:
      left: { x: -6 m, height: 30 m, sag: 3 m, radius: 71 mm }
      right: { x: 6 m, height: 30 m, sag: 3 m, radius: 71 mm }
    phases:
      A: { x: -10 m, height: 22 m, sag: 9 m, radius: 216 mm }
      B: { x: 0 m, height: 22 m, sag: 9 m, radius: 216 mm }
      C: { x: 10 m, height: 22 m, sag: 9 m, radius: 216 mm }
    insulators: string
    span_gap: air
    model: { span_stroke: all-wires }

consequences: { reclose_success: 90 %, damage: 10 % }

run: { seed: 1, precision: 5 % }
