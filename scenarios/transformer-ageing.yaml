# yaml-language-server: $schema=../docs/scenario.schema.json
# From a laboratory's breakdown times to a 220 kV transformer's risk over 40 years: 'coordsim run' gives the year in which
# its winding no longer reaches 800 years between breakdowns, and 'coordsim levels' the level that keeps them to the end.
#
# life/pressboard-model.yaml is the power law fitted to the pressboard times of Křivan (2022). To make it again:
#   coordsim life fit scenarios/life/pressboard.csv --time time --stress voltage_kV --law power --out fit
#   cp fit/model.yaml scenarios/life/pressboard-model.yaml
#
# Only those times are measured. The rest is assumed, so this shows the method and says nothing of a real transformer:
# - the times, whose unit the source does not state, are in hours;
# - in service the winding's pressboard is stressed as a specimen is at 1.25 kV for 20 years and at 1.35 kV after that, at
#   every level and at the temperature of the tests, which ran from 4 to 5.5 kV;
# - its lightning strength falls as its strength in a ramp test does, and it is among the 5 % that wear out first;
# - the station, which is that of station-arrester-distance.yaml.
# The warnings on the model belong to the answer: the exponential law fits as well, and wears the winding out within a year.
coordsim: 1
name: A transformer's pressboard over 40 years

service_life: 40 yr

lightning: { flash_density: 4 /km2/yr }

strengths:
  string: { lightning: { withstand: 1050 kV } }
  winding:
    kind: internal
    lightning: { withstand: 850 kV }
    ageing:
      model: life/pressboard-model.yaml
      time_unit: h
      quantile: 5 %
      history:
        - { duration: 20 yr, stress: 1.25 kV }
        - { stress: 1.35 kV }

lines:
  north:
    highest_voltage: 245 kV
    length: 40 km
    span: 300 m
    tower: { height: 28 m, impedance: 60 ohm, footing: 20 ohm }
    shield_wires:
      left: { x: -4.5 m, height: 28 m, sag: 3 m, radius: 66 mm }
      right: { x: 4.5 m, height: 28 m, sag: 3 m, radius: 66 mm }
    phases:
      A: { x: -7.5 m, height: 21 m, sag: 7.5 m, radius: 41 mm }
      B: { x: 0 m, height: 21 m, sag: 7.5 m, radius: 41 mm }
      C: { x: 7.5 m, height: 21 m, sag: 7.5 m, radius: 41 mm }
    insulators: string
    model: { span_stroke: all-wires }

stations:
  west:
    highest_voltage: 245 kV
    connections:
      bay: { from: entrance, to: junction, length: 45 m }
      separation: { from: junction, to: bushing, length: 30 m }
    feeders:
      north: { line: north, at: entrance, first_span: 200 m, gantry: { height: 14 m, legs: 2, impedance: 170 ohm, footing: 2 ohm } }
    equipment:
      divider: { at: entrance, type: cvt, scored: false }
    arresters:
      main: { at: junction, type: metal-oxide, lead: 2 m, earth_lead: 3 m }
    transformers:
      t1:
        windings:
          high: { at: bushing, type: winding, strength: winding }
    areas: { earthed: 0 m2, shielding: 0 m2 }
    model: { towers_each_side: 1, duration: 20 us }

levels:
  1050 kV: { strengths.winding.lightning.withstand: 1050 kV }
  950 kV: { strengths.winding.lightning.withstand: 950 kV }
  850 kV: {}

criteria:
  each_transformer: { recommended: power-transformer }

run: { seed: 1, precision: 10 % }
