# yaml-language-server: $schema=../docs/scenario.schema.json
# A table of cases: 'coordsim sweep' tries each breaker of sweep-cases.csv with two strings, on the line of
# closing-surges.yaml. The surges' distributions and the criterion are examples.
coordsim: 1
name: Breakers against strings

strengths:
  string:
    switching: { withstand: 950 kV }

insulation:
  towers: { strength: string, count: 440 }

events:
  closing:
    class: switching
    per_year: 10
    stress:
      towers: { normal: { mean: 600 kV, sigma: 55 kV } }

conditions:
  dry: { share: 20 % }
  wet: { share: 80 %, u50_factor: 0.9 }

consequences: { reclose_success: 90 %, damage: 10 % }

criteria: { flashover_interval: 100 yr }

sweep:
  cases: sweep-cases.csv
  strengths.string.switching.withstand: [950 kV, 1050 kV]

run: { seed: 1, precision: 2 % }
