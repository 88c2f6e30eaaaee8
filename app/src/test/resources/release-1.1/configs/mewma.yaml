version: 1
chart: mewma:limit=20
engines:
  runs: 100
monitor:
  baseline: 30
  variables: [flow, pressure, temperature]
