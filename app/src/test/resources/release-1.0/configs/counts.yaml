chart: poisson-ewma:limit=2.7
process: poisson
monitor:
  column: faults
  exposure: area
