# Fitted to pressboard.csv: 48 of 48 specimens failed.
life_model: 1
law: power
# The unit of time was not stated. Before use, add a line such as 'time_unit: h'.
life: 55.3037698771
stress: 4 kV
exponent: 9.97793012574
distribution: weibull
shape: 1.337695257
tested:
  stress: [4 kV, 5.5 kV]
  longest: 71.221
uncertainty:
  standard_errors:
    ln_life: 0.205674634115
    exponent: 1.06031775924
    ln_shape: 0.114108110523
  correlations:
    - [1, 0.833750712692, 0.0938835747445]
    - [0.833750712692, 1, -0.0929859769119]
    - [0.0938835747445, -0.0929859769119, 1]
