// Plots of one series that are zoomed and hovered together, and tables that grow on request and link to them.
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

/** Paints a line's sample in a key. */
const across = (style) => (pen) => pen.line(style, [[0, 7], [30, 7]]);

function linkCell(cell, title, onclick) {
  const button = document.createElement("button");
  cell.replaceChildren(Object.assign(button, { type: "button", title, textContent: cell.textContent, onclick }));
}

/** Gives `link` each row's first cell and its place, also for the rows that the button adds. */
function wireListing(listing, link) {
  const rows = [...(listing?.querySelector("tbody").rows ?? [])], more = listing?.querySelector(".more");
  let later;
  rows.forEach((row, at) => link(row.cells[0], at));
  more?.querySelector("button").addEventListener("click", (event) => {
    later ??= JSON.parse(more.dataset.later).rows;
    for (const cells of later.splice(0, 1000)) {
      const row = rows[0].parentNode.appendChild(rows[0].cloneNode(true));
      cells.forEach((text, i) => (row.cells[i].textContent = text));
      link(row.cells[0], rows.push(row) - 1);
    }
    more.firstChild.textContent = `Listed: ${rows.length} of ${rows.length + later.length}.`;
    event.target.hidden = !later.length;
  });
}

class LinkedPlots {
  /** Takes the section whose `data-plot` holds the samples' `index`, `labels` and `value`, and their number and `stretch`. */
  constructor(section) {
    this.section = section;
    Object.assign(this, JSON.parse(section.dataset.plot));
    this.position = new Map(this.index.map((index, at) => [index, at]));
    this.whole = [this.index[0] - 0.5, this.index[0] + this.samples - 0.5];
    this.view = this.whole;
    this.plots = [];
  }

  label(at) {
    return this.labels[at] ?? String(this.index[at]);
  }

  /** Draws the first column as a line and the others as limits. `under` and `over` paint around them, and `marks` may overhang. */
  plot(holder, height, link, columns, { alsoSpan = () => [], under = () => {}, over, marks, read }) {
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
        drawClear: [painter(under)],
        draw: [painter(over), painter(marks, 8)],
        setSelect: [(plot) => this.zoomToSelection(plot)],
        setCursor: [({ cursor: { idx: at } }) => {
          holder.querySelector("output").textContent = at == null ? "" : `${this.label(at)}: ${read(at)}`;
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

  /** All plots get one width of axis, so that their samples line up. */
  valueAxis(charted) {
    const values = this.variables?.length ? this.variables.flatMap((variable) => variable.values) : this.value;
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

  paintBand(pen, { x, width, height }, style, first, last) {
    const left = Math.max(0, x(first - 0.5)), right = Math.min(width, x(last + 0.5));
    if (right > left) {
      pen.band(style, left, 0, Math.max(1, right - left), height);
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

  /** Has each row of a table zoom to the first and last samples that `ends` gives for its place. */
  wireTable(table, title, ends) {
    wireListing(this.section.querySelector(`${table} .listing`), (cell, at) => linkCell(cell, title, () => {
      const [first, last] = ends(at), margin = Math.max(10, last - first);
      this.zoom(first - margin, last + margin);
      this.section.querySelector(".charts").scrollIntoView();
    }));
  }
}
