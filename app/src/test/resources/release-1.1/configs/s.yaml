version: 1
chart: s:limit=3
engines:
  runs: 100
monitor:
  baseline: 25
  column: [a, b, c, d]
