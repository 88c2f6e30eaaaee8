version: 1
chart: shewhart:limit=3
monitor:
  mean: 10
  sd: 2
  range: B2:C
  missing: [-999]
  censored: half
  fill: zero
  every: day
  unit: min
