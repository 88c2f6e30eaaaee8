version: 1
chart: moving-range:limit=3
engines:
  runs: 100
monitor:
  baseline: 25
  column: a
