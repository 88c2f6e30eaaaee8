version: 1
chart: run-rules:rules=1/2,run-length=7
process: binomial
engines:
  runs: 100
monitor:
  baseline: 25
  column: rejected
  exposure: inspected
  sigma: laney
