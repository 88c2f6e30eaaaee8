version: 1
chart: shewhart:limit=3
process: noncentral-t:df=9,delta=1.5
engines:
  runs: 100
monitor:
  mean: 50
  sd: 1.5
