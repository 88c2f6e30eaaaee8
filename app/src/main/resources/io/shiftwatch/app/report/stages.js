// One analysed series: its data with each stage's level, the classic charts, and the histogram of its last stage.
const STAGE_STYLE = {
  adjusted: { colour: SOFT, width: 1 },
  outlier: { colour: ORANGE, size: 6, shape: "diamond" },
  excluded: { colour: INK, size: 5, shape: "square", hollow: true },
  signal: { colour: ORANGE, size: 4 },
  specification: { colour: GREEN, dash: [10, 3], width: 1.5 },
  border: { colour: "#aab2bd", width: 1 },
  bar: { colour: "#c5d8ee" },
  overall: { colour: INK, width: 1.75 },
  within: { colour: ORANGE, dash: [5, 3], width: 1.5 },
};
const marked = (style) => (pen) => pen.mark(style, 15, 7);

/** Returns the positions in `index` of each stage's samples. */
function stagePositions({ index, starts }) {
  const stages = starts.map(() => []);
  let stage = 0;
  index.forEach((sample, at) => {
    while (starts[stage + 1] <= sample) {
      stage++;
    }
    stages[stage].push(at);
  });
  return stages;
}

class Stages extends LinkedPlots {
  constructor(section, number) {
    super(section);
    this.stages = stagePositions(this);
    this.lines = Object.entries(this.specification).filter(([, value]) => value !== null);
    const link = `series${number}`;
    this.plots.push(this.plotData(link), ...this.charts.map((chart, place) => this.plotChart(link, place)));
    if (this.histogram) {
      this.plotHistogram();
    }
    this.wireTools();
    this.wireTable(".changes", "Zoom to this change", (at) => [this.changes[at].first, this.changes[at].last]);
    [".stages", ".capability", ".signals"].forEach((table) => wireListing(section.querySelector(`${table} .listing`), () => {}));
  }

  plotData(link) {
    const holder = this.section.querySelector(".data");
    const keys = [
      [true, "Samples", across(STYLE.series)],
      [this.adjusted, "Less the season", across(STAGE_STYLE.adjusted)],
      [true, "Stage's level", across(STYLE.level)],
      [this.changes.length, "Change", (pen) => pen.line(STYLE.change, [[15, 0], [15, 14]])],
      [this.changes.some(({ first, last }) => first < last), "Its range", (pen) => pen.band(STYLE.range, 0, 0, 30, 14)],
      [this.outliers.length, "Outlier", marked(STAGE_STYLE.outlier)],
      [this.excluded.length, "Excluded", marked(STAGE_STYLE.excluded)],
      [this.lines.length, "Specification", across(STAGE_STYLE.specification)],
    ];
    keys.filter(([shown]) => shown).forEach(([, text, paint]) => addKey(holder, text, paint));
    return this.plot(holder, 300, link, [this.value], {
      alsoSpan: () => this.lines.map(([, value]) => value),
      under: (pen, area) => this.changes.filter(({ first, last }) => first < last)
        .forEach(({ first, last }) => this.paintBand(pen, area, STYLE.range, first - 0.5, last - 0.5)),
      over: (pen, area) => {
        if (this.adjusted) {
          pen.line(STAGE_STYLE.adjusted, this.index.map((index, at) => [area.x(index), area.y(this.adjusted[at])]));
        }
        this.lines.forEach(([, value]) => pen.line(STAGE_STYLE.specification, [[0, area.y(value)], [area.width, area.y(value)]]));
        this.paintBorders(pen, area);
        this.paintByStage(pen, area, STYLE.level, this.level);
      },
      marks: (pen, area) => {
        this.paintMarks(pen, area, STAGE_STYLE.outlier, this.outliers, this.value);
        this.paintMarks(pen, area, STAGE_STYLE.excluded, this.excluded, this.value);
      },
      read: (at) => `value ${this.value[at]}, level ${Number(this.level[at].toPrecision(6))}`,
    });
  }

  plotChart(link, place) {
    const holder = this.section.querySelectorAll(".statistic")[place], chart = this.charts[place];
    addKey(holder, "Centre", across(STYLE.mean));
    addKey(holder, "Limit", across(STYLE.limit));
    if (chart.signals.length) {
      addKey(holder, "Signal", marked(STAGE_STYLE.signal));
    }
    const seen = (from, to) => (unused, at) => this.index[at] >= from && this.index[at] <= to;
    return this.plot(holder, place ? 170 : 230, link, [chart.statistic], {
      alsoSpan: (from, to) => [...chart.lower.filter(seen(from, to)), ...chart.upper.filter(seen(from, to))],
      over: (pen, area) => {
        this.paintBorders(pen, area);
        this.paintByStage(pen, area, STYLE.mean, chart.centre);
        [chart.lower, chart.upper].forEach((limit) => this.paintByStage(pen, area, STYLE.limit, limit));
      },
      marks: (pen, area) => this.paintMarks(pen, area, { ...STAGE_STYLE.signal, size: chart.signals.length > 60 ? 2.5 : 4 }, chart.signals, chart.statistic),
      read: (at) => {
        const step = (chart.upper[at] - chart.lower[at]) / 100;
        return chart.statistic[at] === null ? "not charted"
          : `${figure(chart.statistic[at], step)}, limits ${figure(chart.lower[at], step)} and ${figure(chart.upper[at], step)}`;
      },
    });
  }

  /** A stage that the user set, and at which nothing changed, has a plain border. */
  paintBorders(pen, { x, height }) {
    const changed = new Set(this.changes.map((change) => change.index));
    this.starts.slice(1).forEach((start) =>
      pen.line(changed.has(start) ? STYLE.change : STAGE_STYLE.border, [[x(start - 0.5), 0], [x(start - 0.5), height]]));
  }

  /** A line breaks at each border, and reaches it. */
  paintByStage(pen, { x, y }, style, column) {
    for (const positions of this.stages) {
      const points = positions.filter((at) => column[at] !== null).map((at) => [this.index[at], column[at]]);
      if (points.length) {
        const [first, last] = [points[0], points.at(-1)];
        pen.line(style, [[first[0] - 0.5, first[1]], ...points, [last[0] + 0.5, last[1]]].map(([index, value]) => [x(index), y(value)]));
      }
    }
  }

  paintMarks(pen, { x, y }, style, indices, column) {
    indices.filter((index) => index >= this.view[0] && index <= this.view[1])
      .forEach((index) => pen.mark(style, x(index), y(column[this.position.get(index)])));
  }

  plotHistogram() {
    const holder = this.section.querySelector(".histogram"), { start, width, counts, mean, overall, within } = this.histogram;
    const total = counts.reduce((a, b) => a + b);
    const density = (sd, value) => total * width * Math.exp(-(((value - mean) / sd) ** 2) / 2) / sd / Math.sqrt(2 * Math.PI);
    const ends = [start, start + width * counts.length, mean - 3.5 * overall, mean + 3.5 * overall, ...this.lines.map(([, value]) => value)];
    const margin = 0.05 * (Math.max(...ends) - Math.min(...ends)), [from, to] = [Math.min(...ends) - margin, Math.max(...ends) + margin];
    const top = 1.15 * Math.max(...counts, density(overall, mean), Math.min(density(within, mean), 2 * Math.max(...counts)));
    addKey(holder, "Values", (pen) => pen.band(STAGE_STYLE.bar, 0, 0, 30, 14));
    addKey(holder, "Normal, overall sd", across(STAGE_STYLE.overall));
    addKey(holder, "Normal, short-term sd", across(STAGE_STYLE.within));
    addKey(holder, "Specification", across(STAGE_STYLE.specification));
    const ticks = (plot, values, which, room, step) => values.map((value) => figure(value, step));
    mount(holder, 220, {
      scales: { x: { time: false, range: () => [from, to] }, y: { range: () => [0, top] } },
      series: [{}, { paths: () => null, points: { show: false } }],
      axes: [axis({ size: 30, space: 80, grid: { show: false }, values: ticks }), axis({ size: 50, space: 30, values: ticks })],
      cursor: { show: false },
      hooks: {
        draw: [painter((pen, { x, y, height }) => {
          counts.forEach((count, bar) => {
            const left = x(start + bar * width);
            pen.band(STAGE_STYLE.bar, left, y(count), Math.max(1, x(start + (bar + 1) * width) - left - 1), height - y(count));
          });
          for (const [style, sd] of [[STAGE_STYLE.within, within], [STAGE_STYLE.overall, overall]]) {
            pen.line(style, Array.from({ length: 101 }, (unused, i) => mean + (i / 12.5 - 4) * sd).map((value) => [x(value), y(density(sd, value))]));
          }
          for (const [name, value] of this.lines) {
            pen.line(STAGE_STYLE.specification, [[x(value), 16], [x(value), height]]);
            Object.assign(pen.context, { font: FONT, fillStyle: INK, textAlign: "center", textBaseline: "top" });
            pen.context.fillText(name, x(value), 1);
          }
        })],
      },
    }, [[from, to], [0, 0]]);
  }
}
