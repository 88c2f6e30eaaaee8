version: 1
chart: cusum:limit=4
process: negative-binomial
engines:
  runs: 100
monitor:
  baseline: 25
  column: rejected
  exposure: inspected
