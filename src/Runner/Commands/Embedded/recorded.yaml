# Stresses from a table: the peaks of three phases, measured or computed elsewhere, one row for each event.
# The peaks in recorded-peaks.csv are made up, and too few for a narrow interval; put your own in their place.
#   coordsim check recorded.yaml    shows every default
#   coordsim run recorded.yaml
coordsim: 1
name: Recorded closing surges

strengths:
  string:
    switching: { withstand: 950 kV }  # or u50; sigma is 8 % unless given

insulation:                           # with phases, single- and multi-phase flashovers are told apart
  a: { strength: string, count: 100, phase: A }
  b: { strength: string, count: 100, phase: B }
  c: { strength: string, count: 100, phase: C }

events:
  closing:
    class: switching
    per_year: 10
    samples: recorded-peaks.csv       # a table or an ATP listing; or waveforms, a file for each event, as in runs/*.cfg
    stress:                           # the magnitude counts; 'unit' may go where the file gives it
      a: { column: Ua, unit: kV }
      b: { column: Ub, unit: kV }
      c: { column: Uc, unit: kV }

consequences:
  reclose_success: 90 %               # of flashovers; the rest are outages
  damage: 10 %                        # of outages
