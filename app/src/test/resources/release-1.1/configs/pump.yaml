version: 1
chart: t2
monitor:
  variables: [flow, pressure, temperature]
  baseline: 30
  arl0: 20
