# yaml-language-server: $schema=../docs/scenario.schema.json
# From the peaks of a statistical ATP listing to a verdict on three switching withstand voltages: 'coordsim levels' scores the
# listing's 300 shots against each. docs/from-atp.md walks through it.
#
# atp-listing.lis is made up. It has the layout of a listing, but ATP did not write it and it describes no real line.
coordsim: 1
name: Levels of a 400 kV line from a made-up statistical listing

strengths:
  string:
    switching: { withstand: 1050 kV, sigma: 6 % }

insulation:
  a: { strength: string, count: 100, phase: A }
  b: { strength: string, count: 100, phase: B }
  c: { strength: string, count: 100, phase: C }

events:
  closing:
    class: switching
    per_year: 10
    samples: atp-listing.lis
    stress:
      a: { column: ENDA }
      b: { column: ENDB }
      c: { column: ENDC }

criteria:
  flashover_interval: 5 yr

levels:
  1050 kV: {}
  950 kV: { strengths.string.switching.withstand: 950 kV }
  850 kV: { strengths.string.switching.withstand: 850 kV }
