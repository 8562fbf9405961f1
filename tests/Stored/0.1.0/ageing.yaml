coordsim: 1
name: A winding under the fitted model
service_life: 1 yr
strengths:
  winding:
    kind: internal
    switching: { u50: 800 kV, sigma: 40 kV }
    ageing: { model: model.yaml, history: [{ stress: 10 kV }] }
insulation:
  winding: { strength: winding }
events:
  closing:
    class: switching
    per_year: 1
    stress:
      winding: { normal: { mean: 600 kV, sigma: 30 kV } }
run: { seed: 1, events: 8000 }
