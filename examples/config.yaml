version: 1
chart: slow                      # used when there is no --chart
charts:                          # names that work wherever a chart does
  slow: ewma:lambda=0.05
  line3: cusum:k=0.5,limit=5
engines:
  runs: 20000
  seed: 7
monitor:
  arl0: 500
  baseline: 25
  after-alarm: restart
