chart: ewma:limit=3
process: max:ma-order=1
monitor:
  column: [yield]
  exogenous: [feed]
  baseline: 80
