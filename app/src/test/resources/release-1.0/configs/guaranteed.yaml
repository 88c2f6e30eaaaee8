chart: shewhart
monitor:
  arl0: 200
  guarantee: 0.9
  baseline: 20
  subgroup-size: 4
