version: 1
chart: line3
process: normal
charts:
  line3: shewhart:limit=3,sided=upper
  slow: ewma:lambda=0.05,limit=2.6
engines:
  prefer: [markov, integral]
  tolerance: 1e-6
  runs: 2000
  seed: 7
  threads: 3
plugins:
  folders: [plugins]
  disabled: [io.shiftwatch.charts.gewma.GewmaPlugin]
monitor:
  baseline: 25
  sigma: range
  exclude: [02.01.2025, 05.01.2025]
  confidence: 0.9
  after-alarm: restart
  column: Maß
  time: Datum
  subgroup: Los
  header: 2
  encoding: windows-1252
  delimiter: semicolon
  decimal: comma
  date-order: dmy
  order: newest-first
  fail-on-alarm: true
