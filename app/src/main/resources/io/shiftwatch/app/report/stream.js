// One stream: its data above each chart's statistic, zoomed and hovered together, and its table of alarms.
class Stream extends LinkedPlots {
  constructor(section, number) {
    super(section);
    this.levelAlarms = this.alarms.filter((alarm) => alarm.mean !== null);
    const link = `stream${number}`;
    this.plots.push(
      ...(this.variables.length ? [] : [this.plotData(link)]),
      ...this.charts.map((chart, place) => this.plotStatistic(link, place)),
      ...this.variables.map((variable, place) => this.plotVariable(link, place)));
    this.wireTools();
    this.wireTable(".events", "Zoom to this event", (at) => [this.events[at].first, this.events[at].last]);
    this.wireTable(".alarms", "Zoom to this alarm", (at) => [this.alarms[at].first, this.alarms[at].index]);
  }

  plotData(link) {
    const holder = this.section.querySelector(".data");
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

  /** Adds to a plot the baselines, the events and its own alarms. */
  plot(holder, height, link, columns, { alarms, under = () => {}, read, ...others }) {
    const alarmAt = new Map(alarms.map((alarm) => [alarm.index, `. Alarm, ${alarm.direction}`]));
    return super.plot(holder, height, link, columns, {
      ...others,
      under: (pen, area) => {
        this.baselines.forEach((baseline) => this.paintBand(pen, area, STYLE.baseline, baseline.first, baseline.last));
        this.events.forEach((event) => this.paintBand(pen, area, STYLE.event, event.first, event.last));
        under(pen, area);
      },
      marks: (pen, area) => this.paintAlarms(pen, area, alarms, columns[0]),
      read: (at) => read(at) + (alarmAt.get(this.index[at]) ?? ""),
    });
  }

  changesInView() {
    const seen = this.alarms.filter((alarm) => alarm.index >= this.view[0] && alarm.first <= this.view[1]);
    return seen.length <= MOST_CHANGES ? seen : [];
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
}
