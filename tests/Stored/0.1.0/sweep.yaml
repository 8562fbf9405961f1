coordsim: 1
name: Closing surges on one gap
strengths:
  gap: { switching: { u50: 700 kV, sigma: 40 kV } }
insulation:
  gap: { strength: gap }
events:
  closing:
    class: switching
    per_year: 10
    stress:
      gap: { normal: { mean: 600 kV, sigma: 30 kV } }
sweep:
  events.closing.stress.gap.normal.mean: [600 kV, 650 kV]
  strengths.gap.switching.u50: [650 kV, 700 kV]
run: { seed: 1, events: 8000 }
