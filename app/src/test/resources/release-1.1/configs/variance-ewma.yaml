version: 1
chart: variance-ewma:limit=6,sided=upper
engines:
  runs: 100
monitor:
  baseline: 25
  column: [a, b, c, d]
