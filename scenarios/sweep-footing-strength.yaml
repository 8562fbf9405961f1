# yaml-language-server: $schema=../docs/scenario.schema.json
# Better earthing or longer strings: 'coordsim sweep' maps the flashovers of 100 km of 400 kV line over the towers'
# footing resistance and the strings' withstand, and marks the pairs that keep outages ten years apart.
#
# The line is that of line-400kv-portal.yaml, which says where its figures come from. The criterion is an example.
coordsim: 1
name: Footing resistance against string strength

lightning:
  flash_density: 4 /km2/yr
  wave: triangle
  peak: { lognormal: { median: 30 kA, sigma_ln: 0.53 } }
  steepness: { lognormal: { median: 24 kA/us, sigma_ln: 0.85 } }
  tail: 75 us
  channel: by-current

strengths:
  string:
    lightning: { withstand: 1425 kV }
  air:
    lightning: { u50: 5000 kV }

lines:
  portal:
    highest_voltage: 420 kV
    length: 100 km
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

criteria: { outage_interval: 10 yr }

sweep:
  lines.portal.tower.footing: [10 ohm, 20 ohm, 40 ohm, 80 ohm]
  strengths.string.lightning.withstand: { from: 1050 kV, to: 1425 kV, step: 125 kV }

run: { seed: 1, precision: 10 % }
