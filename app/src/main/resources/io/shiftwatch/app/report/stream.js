// One stream: its data above each chart's statistic, zoomed and hovered together, and its table of alarms.
const STYLE = {
  series: { colour: BLUE },
  mean: { colour: SOFT, dash: [2, 3] },
  expected: { colour: INK, dash: [4, 3], width: 1.25 },
  level: { colour: INK, width: 2 },
  limit: { colour: ORANGE, dash: [7, 4], width: 1.5 },
  change: { colour: PURPLE, dash: [8, 3, 2, 3], width: 1.5 },
  baseline: { colour: "#eceff3" },
  range: { colour: "#f4effe", hatch: "#cdbcf5" },
  event: { colour: "#fdebdc" },
  peak: { colour: INK, size: 7, hollow: true },
  signal: { colour: ORANGE, size: 2.5, hollow: true },
  alarm: { colour: ORANGE, size: 7 },
};
/** With more changes than these in view, their marks would hide the data. */
const MOST_CHANGES = 12;

class Stream {
  constructor(section, number) {
    this.section = section;
    Object.assign(this, JSON.parse(section.dataset.plot));
    this.position = new Map(this.index.map((index, at) => [index, at]));
    this.levelAlarms = this.alarms.filter((alarm) => alarm.mean !== null);
    this.whole = [this.index[0] - 0.5, this.index[0] + this.samples - 0.5];
    this.view = this.whole;
    this.plots = [];
    const link = `stream${number}`;
    this.plots.push(
      ...(this.variables.length ? [] : [this.plotData(link)]),
      ...this.charts.map((chart, place) => this.plotStatistic(link, place)),
      ...this.variables.map((variable, place) => this.plotVariable(link, place)));
    this.wireTools();
    this.wireTables();
  }

  label(at) {
    return this.labels[at] ?? String(this.index[at]);
  }

  plotData(link) {
    const holder = this.section.querySelector(".data");
    const across = (style) => (pen) => pen.line(style, [[0, 7], [30, 7]]);
    addKey(holder, "Samples", across(STYLE.series));
    if (this.baselines.some((baseline) => baseline.last >= baseline.first)) {
      addKey(holder, "Baseline", (pen) => pen.band(STYLE.baseline, 0, 0, 30, 14));
    }
    addKey(holder, this.expected ? "Expected" : "In-control mean", across(this.expected ? STYLE.expected : STYLE.mean));
    if (this.alarms.length) {
      const rider = this.alarms.length > MOST_CHANGES ? " (zoom in)" : "";
      addKey(holder, `Change point${rider}`, (pen) => pen.line(STYLE.change, [[15, 0], [15, 14]]));
      addKey(holder, "Its range", (pen) => pen.band(STYLE.range, 0, 0, 30, 14));
    }
    if (this.levelAlarms.length) {
      addKey(holder, "New mean", across(STYLE.level));
    }
    if (this.events.length) {
      addKey(holder, "Event", (pen) => pen.band(STYLE.event, 0, 0, 30, 14));
      addKey(holder, "Largest peak", (pen) => pen.mark({ ...STYLE.peak, size: 5 }, 15, 7));
    }
    this.keyAlarms(holder, this.levelAlarms);
    return this.plot(holder, 270, link, [this.value], {
      alarms: this.levelAlarms,
      alsoSpan: (from, to) => this.expected?.filter((unused, at) => this.index[at] >= from && this.index[at] <= to)
        ?? this.baselines.filter((b) => b.first <= to && b.until >= from).map((b) => b.mean),
      under: (pen, area) => this.paintChanges(pen, area),
      over: (pen, area) => this.paintLevels(pen, area),
      read: (at) => `value ${this.value[at]}`
        + (this.expected?.[at] == null ? "" : `, expected ${Number(this.expected[at].toPrecision(6))}`),
    });
  }

  /** A variable shows only the changes whose alarms name it. The last one has the key for all. */
  plotVariable(link, place) {
    const holder = this.section.querySelectorAll(".variable")[place], { values, means, shifts } = this.variables[place];
    const shift = new Map(this.alarms.map((alarm, at) => [alarm, shifts[at]]));
    const named = (alarm) => shift.get(alarm) !== null;
    const across = (style) => (pen) => pen.line(style, [[0, 7], [30, 7]]);
    if (place === this.variables.length - 1) {
      addKey(holder, "Baseline", (pen) => pen.band(STYLE.baseline, 0, 0, 30, 14));
      addKey(holder, "In-control mean", across(STYLE.mean));
      if (this.alarms.length) {
        addKey(holder, "Change point", (pen) => pen.line(STYLE.change, [[15, 0], [15, 14]]));
        addKey(holder, "Its range", (pen) => pen.band(STYLE.range, 0, 0, 30, 14));
        addKey(holder, "New mean", across(STYLE.level));
      }
    }
    return this.plot(holder, 150, link, [values], {
      alarms: this.alarms.filter(named),
      under: (pen, area) => this.changesInView().filter(named).forEach(({ first, last }) => this.paintBand(pen, area, STYLE.range, first, last)),
      over: (pen, { x, y, width, height }) => {
        const level = (style, from, to, mean) => x(to + 0.5) > 0 && x(from - 0.5) < width
          && pen.line(style, [[Math.max(0, x(from - 0.5)), y(mean)], [Math.min(width, x(to + 0.5)), y(mean)]]);
        this.baselines.forEach(({ first, until }, at) => level(STYLE.mean, first, until, means[at]));
        for (const alarm of this.changesInView().filter(named)) {
          pen.line(STYLE.change, [[x(alarm.change), 0], [x(alarm.change), height]]);
          level(STYLE.level, alarm.change, alarm.index, means[this.baselines.findLastIndex(({ last }) => last < alarm.index)] + shift.get(alarm));
        }
      },
      read: (at) => (values[at] === null ? "not charted" : `value ${values[at]}`),
    });
  }

  plotStatistic(link, place) {
    const holder = this.section.querySelectorAll(".statistic")[place], chart = this.charts[place];
    const alarms = this.alarms.filter((alarm) => alarm.chart === place);
    addKey(holder, this.expected ? "Statistic, from its forecast" : "Statistic", (pen) => pen.line(STYLE.series, [[0, 7], [30, 7]]));
    addKey(holder, "Limit", (pen) => pen.line(STYLE.limit, [[0, 7], [30, 7]]));
    this.keyAlarms(holder, alarms);
    if (chart.signal.includes(1)) {
      addKey(holder, "Signal", (pen) => pen.mark(STYLE.signal, 15, 7));
    }
    if (chart.statistic.every((value) => value === null)) {
      holder.querySelector(".key").replaceChildren("There is no statistic, because no sample follows the baseline.");
    }
    return this.plot(holder, 230, link, [chart.statistic, chart.lower, chart.upper], {
      alarms,
      over: (pen, area) => this.paintSignals(pen, area, chart),
      read: (at) => {
        const [statistic, lower, upper] = [chart.statistic[at], chart.lower[at], chart.upper[at]];
        const step = Math.abs((upper ?? statistic) - (lower ?? statistic)) / 100;
        const limit = (name, value) => (value === null ? "" : `, ${name} limit ${figure(value, step)}`);
        return statistic === null ? "not charted" : figure(statistic, step) + limit("lower", lower) + limit("upper", upper);
      },
    });
  }

  keyAlarms(holder, alarms) {
    for (const shape of ["up", "down", "changed"].filter((way) => alarms.some((alarm) => alarm.direction === way))) {
      addKey(holder, `Alarm, ${shape}`, (pen) => pen.mark({ ...STYLE.alarm, shape, size: 6 }, 15, 7));
    }
  }

  plot(holder, height, link, columns, { alarms, alsoSpan = () => [], under = () => {}, over, read }) {
    const alarmAt = new Map(alarms.map((alarm) => [alarm.index, alarm]));
    const limit = { stroke: ORANGE, dash: STYLE.limit.dash.map((d) => d * uPlot.pxRatio), width: 1.5, points: { show: false } };
    const span = (plot, low, high) => {
      const ends = [low, high, ...alsoSpan(...this.view)].filter((end) => end !== null);
      const least = ends.reduce((a, b) => Math.min(a, b), Infinity), most = ends.reduce((a, b) => Math.max(a, b), -Infinity);
      const margin = most > least ? Math.max(0.08 * (most - least), 1e-13 * Math.abs(most)) : Math.abs(most) || 1;
      return ends.length ? [least - margin, most + margin] : [0, 1];
    };
    // A line so dense that it fills an area is paler, to let the marks on it show.
    const stroke = ({ series: [{ idxs = [0, 0] }], width }) => (idxs[1] - idxs[0] > 2 * width ? "#9dbbde" : BLUE);
    const series = { stroke, width: 1.25, points: { size: 4, space: 7, stroke: BLUE, fill: BLUE } };
    const charted = columns[0].some((value) => value !== null);
    const plot = mount(holder, charted ? height : 90, {
      scales: { x: { time: false, range: () => this.view }, y: { range: span } },
      series: [{}, series, ...columns.slice(1).map(() => limit)],
      axes: [this.timeAxis(), this.valueAxis(charted)],
      cursor: {
        y: false,
        sync: { key: link },
        drag: { setScale: false },
        bind: { dblclick: () => () => this.zoom(...this.whole) },
      },
      hooks: {
        drawClear: [painter((pen, area) => {
          this.baselines.forEach((baseline) => this.paintBand(pen, area, STYLE.baseline, baseline.first, baseline.last));
          this.events.forEach((event) => this.paintBand(pen, area, STYLE.event, event.first, event.last));
          under(pen, area);
        })],
        draw: [painter(over), painter((pen, area) => this.paintAlarms(pen, area, alarms, columns[0]), 8)],
        setSelect: [(plot) => this.zoomToSelection(plot)],
        setCursor: [({ cursor: { idx: at } }) => {
          const alarm = alarmAt.get(this.index[at]);
          holder.querySelector("output").textContent =
            at == null ? "" : `${this.label(at)}: ${read(at)}${alarm ? `. Alarm, ${alarm.direction}` : ""}`;
        }],
      },
    }, [this.index, ...columns]);
    tellPicks(holder, (at) => ({ index: this.index[at], label: this.label(at) }));
    return plot;
  }

  /** Ticks stand on samples that the page holds, so each shows a label as it was written. */
  timeAxis() {
    const longest = Math.min(20, this.index.reduce((most, index, at) => Math.max(most, this.label(at).length), 1));
    const nearest = (plot, index) => plot.valToIdx(index);
    const numbered = this.labels.every((label) => label === null);
    return axis({
      size: 30,
      grid: { show: false },
      ticks: { stroke: SOFT, width: 1, size: 4 },
      border: { show: true, stroke: SOFT, width: 1 },
      space: Math.max(60, 7.5 * longest + 12),
      incrs: Array.from({ length: 60 }, (unused, i) => [1, 2, 4, 5][i % 4] * 10 ** Math.floor(i / 4)),
      values: (plot, ticks) => ticks.map((tick) => {
        const at = nearest(plot, tick), text = numbered ? String(tick) : this.label(at);
        const place = plot.valToPos(tick, "x"), off = Math.abs(plot.valToPos(this.index[at], "x") - place);
        const shown = text.length > 20 ? `${text.slice(0, 19)}…` : text;
        const fits = place + 3.7 * shown.length < plot.bbox.width / uPlot.pxRatio + 24;
        return fits && (numbered || off < 3) ? shown : "";
      }),
    });
  }

  /** Both plots get one width of axis, so that their samples line up. */
  valueAxis(charted) {
    const values = this.variables.length ? this.variables.flatMap((variable) => variable.values) : this.value;
    const [least, most] = values.reduce(([a, b], v) => [Math.min(a, v), Math.max(b, v)], [Infinity, -Infinity]);
    const step = 10 ** Math.floor(Math.log10((most - least) / 10 || 1));
    const longest = Math.max(...[least, most].map((end) => figure(Math.round(end / step) * step, step).length));
    return axis({
      size: 20 + 7.5 * Math.max(4, longest),
      space: 26,
      grid: { show: charted, stroke: "rgb(27 36 48 / 8%)", width: 1 },
      values: (plot, ticks, which, room, increment) => ticks.map((tick) => (charted ? figure(tick, increment) : "")),
    });
  }

  changesInView() {
    const seen = this.alarms.filter((alarm) => alarm.index >= this.view[0] && alarm.first <= this.view[1]);
    return seen.length <= MOST_CHANGES ? seen : [];
  }

  paintBand(pen, { x, width, height }, style, first, last) {
    const left = Math.max(0, x(first - 0.5)), right = Math.min(width, x(last + 0.5));
    if (right > left) {
      pen.band(style, left, 0, Math.max(1, right - left), height);
    }
  }

  paintChanges(pen, area) {
    this.changesInView().forEach((alarm) => this.paintBand(pen, area, STYLE.range, alarm.first, alarm.last));
  }

  paintLevels(pen, { x, y, width, height }) {
    const level = (style, from, to, mean) => {
      const left = Math.max(0, x(from)), right = Math.min(width, x(to));
      if (right > left) {
        pen.line(style, [[left, y(mean)], [right, y(mean)]]);
      }
    };
    const curve = (style, from, to, lift) => pen.line(style, this.index.flatMap((index, at) =>
      index >= Math.max(from, this.view[0]) && index <= Math.min(to, this.view[1]) && this.expected[at] !== null
        ? [[x(index), y(this.expected[at] + lift)]] : []));
    if (this.expected) {
      curve(STYLE.expected, ...this.view, 0);
    } else {
      this.baselines.forEach(({ first, until, mean }) => level(STYLE.mean, first - 0.5, until + 0.5, mean));
    }
    for (const { change, index, mean } of this.changesInView()) {
      pen.line(STYLE.change, [[x(change), 0], [x(change), height]]);
      if (mean === null) {
        continue;
      }
      if (this.expected && change < index) {
        curve(STYLE.level, change, index, mean - this.expected[this.position.get(index)]);
      } else {
        level(STYLE.level, change - 0.5, index + 0.5, mean);
      }
    }
    for (const { peak } of this.events.slice(0, 1)) {
      pen.mark(STYLE.peak, x(peak), y(this.value[this.position.get(peak)]));
    }
  }

  paintSignals(pen, { plot, x, y, width }, chart) {
    const [from, to] = plot.series[0].idxs;
    for (let at = from; at <= to; at++) {
      const place = x(this.index[at]);
      // A line needs two points, so a lone sample's limits get a stub.
      if (chart.statistic[at - 1] == null && chart.statistic[at + 1] == null) {
        [chart.lower[at], chart.upper[at]].filter((limit) => limit !== null).forEach((limit) =>
          pen.line(STYLE.limit, [[x(this.index[at] - 0.5), y(limit)], [x(this.index[at] + 0.5), y(limit)]]));
      }
      if (chart.signal[at] && to - from < width / 3) {
        pen.mark(STYLE.signal, place, y(chart.statistic[at]));
      }
    }
  }

  /** Marks every alarm in view. Those that fall on one pixel are painted once. */
  paintAlarms(pen, { x, y }, alarms, column) {
    const seen = alarms.filter(({ index }) => index >= this.view[0] && index <= this.view[1]);
    const crowded = seen.length > 40 ? { size: 2.5, halo: false } : {}, painted = new Set();
    for (const { index, direction } of seen) {
      const left = x(index), top = y(column[this.position.get(index)]);
      const pixel = `${Math.round(left)} ${Math.round(top)} ${direction}`;
      if (!painted.has(pixel)) {
        painted.add(pixel);
        pen.mark({ ...STYLE.alarm, ...crowded, shape: direction }, left, top);
      }
    }
  }

  zoomToSelection(plot) {
    const { left, width } = plot.select;
    // The linked plot hears of the same drag, and must not zoom a second time.
    const dragged = width > 4 && this.plots[0] === plot;
    const ends = [plot.posToVal(left, "x"), plot.posToVal(left + width, "x")];
    plot.setSelect({ left: 0, width: 0 }, false);
    if (dragged) {
      this.zoom(...ends);
    }
  }

  zoom(from, to) {
    const [start, end] = this.whole;
    const span = Math.min(end - start, Math.max(to - from, 4 * this.stretch));
    const min = Math.max(start, Math.min((from + to - span) / 2, end - span));
    this.view = [min, min + span];
    this.plots.forEach((plot) => plot.setScale("x", { min, max: min + span }));
    this.enableTools();
  }

  wireTools() {
    const moves = { in: [0.25, -0.25], out: [-0.5, 0.5], earlier: [-0.5, -0.5], later: [0.5, 0.5] };
    for (const button of this.section.querySelectorAll("[data-move]")) {
      button.onclick = () => {
        const move = moves[button.dataset.move], span = this.view[1] - this.view[0];
        this.zoom(...(move ? this.view.map((end, i) => end + move[i] * span) : this.whole));
      };
    }
    this.enableTools();
  }

  enableTools() {
    const earlier = this.view[0] > this.whole[0], later = this.view[1] < this.whole[1];
    const can = { in: this.view[1] - this.view[0] > 4.01 * this.stretch, earlier, later };
    for (const button of this.section.querySelectorAll("[data-move]")) {
      button.disabled = !(can[button.dataset.move] ?? (earlier || later));
    }
  }

  wireTables() {
    const wire = (table, title, ends) => wireListing(this.section.querySelector(`${table} .listing`), (cell, at) =>
      linkCell(cell, title, () => {
        const [first, last] = ends(at), margin = Math.max(10, last - first);
        this.zoom(first - margin, last + margin);
        this.section.querySelector(".charts").scrollIntoView();
      }));
    wire(".events", "Zoom to this event", (at) => [this.events[at].first, this.events[at].last]);
    wire(".alarms", "Zoom to this alarm", (at) => [this.alarms[at].first, this.alarms[at].index]);
  }
}
