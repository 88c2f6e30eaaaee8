version: 1
chart: multi-ewma:lambdas=0.4/0.4/0.4,stages=3,limit=2.6
process: triangular:mode=0.2
engines:
  runs: 100
monitor:
  mean: 50
  sd: 1.5
