# Lightning on a substation: the years between failures of its equipment and its transformer, from surges that come in
# on its line, strokes to its masts and gantries, and strokes through its shielding. The figures are made up for 220 kV.
#   coordsim check station.yaml    shows every default, and what the catalogue filled in
#   coordsim run station.yaml
coordsim: 1
name: 220 kV station
# No 'practice' is named, so the default models hold: they count strokes to the spans, and judge a wave by its peak.
# The line is that of 'coordsim init line', where 'practice: cigre' gives it about a fifteenth of the flashovers.

lightning:
  flash_density: 4 /km2/yr            # or thunder_days: 40

strengths:
  string:
    lightning: { length: 2 m }
  apparatus:
    lightning: { withstand: 950 kV }
  winding:
    kind: internal                    # a breakdown is always a damage
    lightning: { withstand: 750 kV }

lines:                                # 'coordsim init line' explains these keys
  north:
    highest_voltage: 245 kV
    length: 40 km
    span: 300 m
    tower: { height: 33 m, base_width: 6 m, footing: 10 ohm }
    shield_wires:
      top: { x: 0 m, height: 33 m, sag: 4 m, radius: 6 mm }
    phases:
      A: { x: 3 m, height: 27 m, sag: 6 m, radius: 14 mm }
      B: { x: -4 m, height: 24 m, sag: 6 m, radius: 14 mm }
      C: { x: 4.5 m, height: 21 m, sag: 6 m, radius: 14 mm }
    insulators: string
    consequences: { reclose_success: 90 % }

stations:
  west:
    highest_voltage: 245 kV           # further voltages go under 'yards'
    impedance: 400 ohm                # of one phase of a connection
    phase_spacing: 4 m
    strength: apparatus               # of all equipment and strings that name none

    # The one-line diagram. The ends of connections are its nodes. A cable or a gas-insulated duct has its own
    # impedance and a velocity. Without a plan, give each connection a length, and the station 'areas'.
    connections:
      bay: { from: entrance, to: bus }
      bar: { from: bus, to: junction }
      drop: { from: junction, to: bushing }
    feeders:
      north: { line: north, at: entrance, first_span: 200 m, gantry: portal, bay: [entrance] }
    equipment:                        # a type takes its capacitance from the catalogue
      divider: { at: entrance, type: cvt }
      current: { at: bus, type: ct }
      breaker: { at: bus, type: breaker }
      posts: { at: junction, type: post-insulator, count: 6 }
    arresters:                        # or a curve, as in [[0 A, 0 kV], [2 mA, 457 kV], [10 kA, 513 kV], [20 kA, 569 kV]]
      main: { at: junction, type: metal-oxide, lead: 2 m, earth_lead: 3 m }
    transformers:
      t1:
        windings:
          high: { at: bushing, type: winding, strength: winding }

    # The plan: where the middle phase of each node lies, and what shields it.
    points:
      entrance: { x: 0 m, y: 0 m, height: 12 m }
      bus: { x: 30 m, y: 0 m, height: 7 m }
      junction: { x: 60 m, y: 0 m, height: 7 m }
      bushing: { x: 80 m, y: 0 m, height: 7 m }
    gantries:                         # impedance and footing are those of one leg
      portal: { x: 0 m, y: 0 m, height: 15 m, legs: 2, impedance: 170 ohm, footing: 5 ohm, strings: { entrance: {} } }
    masts:
      east: { x: 90 m, y: 0 m, height: 20 m, impedance: 170 ohm, footing: 5 ohm }
    shield_wires:
      over: { from: portal, to: east, sag: 1 m }
    model:
      towers_each_side: 1
      duration: 20 us
      duty_duration: 150 us           # to the stroke's end, for the arresters' charge and energy; a practice's tails need more

consequences:
  damage: 10 %                        # of the outages of external insulation

criteria:
  each_transformer: { recommended: power-transformer }   # 800 years between damages

run:
  seed: 1
  precision: 15 %                     # half the width of the 95 % interval, for the line, the station and the transformer
