chart: cusum:limit=4
monitor:
  sheet: New
  group-by: line
  mean: 5
  sd: 0.5
