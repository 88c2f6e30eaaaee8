version: 1
chart: shewhart:limit=3
process: auto:period=8,adapt=yes
engines:
  runs: 100
monitor:
  baseline: 96
