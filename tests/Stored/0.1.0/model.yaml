# Fitted to times.csv: 8 of 8 specimens failed.
life_model: 1
law: power
life: 10650.1670395 h
stress: 10 kV
exponent: 8.00000000255
distribution: weibull
shape: 3.20510136619
tested:
  stress: [10 kV, 20 kV]
  longest: 14000 h
uncertainty:
  standard_errors:
    ln_life: 0.160280145426
    exponent: 0.318286173185
    ln_shape: 0.287660372089
  correlations:
    - [1, 0.688229859155, 0.229519763207]
    - [0.688229859155, 1, -4.60411378213E-09]
    - [0.229519763207, -4.60411378213E-09, 1]
