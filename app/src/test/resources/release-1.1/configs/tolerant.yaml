version: 1
process: auto
chart: cusum
monitor:
  baseline: 25
  min-shift: 1%
