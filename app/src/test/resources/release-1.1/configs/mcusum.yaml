version: 1
chart: mcusum:limit=14
engines:
  runs: 100
monitor:
  baseline: 30
  variables: [flow, pressure, temperature]
