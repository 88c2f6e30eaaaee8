version: 1
chart: ewma:limit=2.5,start=50.2
process: ar:phi=0.2
engines:
  runs: 100
monitor:
  mean: 50
  sd: 1.5
  order: sort
