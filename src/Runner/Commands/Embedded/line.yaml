# Lightning on an overhead line: yearly flashovers, outages and damages from strokes to the line and through its
# shielding. The figures are made up for a 220 kV line; put in your own.
#   coordsim check line.yaml    shows every default, and what the practice chose
#   coordsim run line.yaml
#   coordsim critical line.yaml the least currents that flash
coordsim: 1
name: 220 kV line
practice: cigre                       # or ieee; it chooses the models, and any key that you state wins

lightning:
  flash_density: 4 /km2/yr            # or thunder_days: 40

strengths:
  string:
    lightning: { length: 2 m }        # of the string; or withstand: 1050 kV, or u50. Sigma is 5 % unless given

lines:
  north:
    highest_voltage: 245 kV
    length: 50 km
    span: 300 m
    tower:
      height: 33 m
      base_width: 6 m                 # or impedance: 180 ohm
      footing: 10 ohm                 # or a distribution: { lognormal: { median: 10 ohm, sigma_ln: 0.5 } }
    # x is across the line, from its axis. Heights are at the tower. A bundle adds 'bundle: 2, spacing: 0.4 m'.
    shield_wires:
      top: { x: 0 m, height: 33 m, sag: 4 m, radius: 6 mm }
    phases:                           # a wire with another name than A, B or C needs the key 'phase'
      A: { x: 3 m, height: 27 m, sag: 6 m, radius: 14 mm }
      B: { x: -4 m, height: 24 m, sag: 6 m, radius: 14 mm }
      C: { x: 4.5 m, height: 21 m, sag: 6 m, radius: 14 mm }
    insulators: string

consequences:
  reclose_success: 90 %               # of flashovers; the rest are outages
  damage: 10 %                        # of outages

run:
  seed: 1
  precision: 5 %                      # half the width of the 95 % interval of yearly flashovers
