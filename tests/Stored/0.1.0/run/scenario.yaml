coordsim: 1
name: Strokes into 20 ohm
strengths: {string: {kind: external, lightning: {u50: 900 kV, sigma: 5 %}}}
insulation: {string: {strength: string, count: 1}}
events:
  stroke:
    class: lightning
    per_year: 2
    circuit:
      step: 100 ns
      duration: 10 us
      elements:
        stroke:
          type: current
          into: top
          wave: triangle
          peak: {uniform: {min: 10 kA, max: 60 kA}}
          steepness: 20 kA/us
          tail: 75 us
        footing: {type: resistor, from: top, to: ground, value: 20 ohm}
    stress: {string: {across: [top, ground]}}
conditions: {standard: {share: 100 %, u50_factor: {lightning: 1, switching: 1}}}
consequences: {reclose_success: 0 %, reclosing: three-pole}
run:
  seed: 1
  precision: 5 %
  each_group: false
  max_events: 10000000
  events: 200
  sampling: plain
