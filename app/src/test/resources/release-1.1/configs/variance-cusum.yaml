version: 1
chart: variance-cusum:limit=14
engines:
  runs: 100
monitor:
  baseline: 25
  column: [a, b, c, d]
