// Each chart's ARL against the shift, on a log scale. Charts differ in dash and mark as well as colour.
function plotComparison(section) {
  const { shifts, changes, along, charts } = JSON.parse(section.dataset.plot), holder = section.querySelector("figure");
  const style = (i) => ({
    colour: [BLUE, ORANGE, GREEN, PURPLE, INK, "#a16207"][i % 6],
    dash: [[], [8, 4], [2, 3], [10, 3, 2, 3]][i % 4],
    shape: ["circle", "square", "up", "diamond", "down"][i % 5],
    width: 1.75,
    size: 4.5,
  });
  charts.forEach(({ name }, i) => addKey(holder, name, (pen) => {
    pen.line(style(i), [[0, 7], [30, 7]]);
    pen.mark(style(i), 15, 7);
  }));
  const paint = (pen, { x, y }) => charts.forEach(({ arl, error }, i) => shifts.forEach((shift, at) => {
    if (arl[at] !== null) {
      const bar = { colour: style(i).colour }, left = x(shift);
      const ends = [y(Math.max(1, arl[at] - error[at])), y(arl[at] + error[at])];
      if (ends[0] - ends[1] > 2) {
        pen.line(bar, ends.map((top) => [left, top]));
        ends.forEach((top) => pen.line(bar, [[left - 6, top], [left + 6, top]]));
      }
      pen.mark(style(i), left, y(arl[at]));
    }
  }));
  const highest = Math.max(2, ...charts.flatMap(({ arl, error }) => arl.map((value, at) => value + error[at])));
  const margin = 0.04 * (shifts.at(-1) - shifts[0]) || 0.5;
  const ticks = Array.from({ length: Math.ceil(Math.log10(highest)) + 1 }, (unused, power) => 10 ** power)
    .flatMap((decade) => (highest > 1e4 ? [decade] : [decade, 2 * decade, 5 * decade]))
    .filter((tick) => tick <= 1.3 * highest);
  mount(holder, 400, {
    scales: {
      x: { time: false, range: () => [shifts[0] - margin, shifts.at(-1) + margin] },
      y: { distr: 3, range: () => [1, 1.3 * highest] },
    },
    series: [{}, ...charts.map((chart, i) => ({
      stroke: style(i).colour,
      dash: style(i).dash.map((d) => d * uPlot.pxRatio),
      width: style(i).width,
      points: { show: false },
    }))],
    axes: [
      axis({ label: along, size: 30, values: (plot, all) => all.map((tick) => figure(tick)) }),
      axis({
        label: "ARL, on a log scale",
        splits: () => ticks,
        filter: (plot, all) => all,
        values: () => ticks.map((tick) => (tick > 1e4 ? tick.toExponential() : String(tick))),
      }),
    ],
    cursor: { y: false, drag: { x: false } },
    hooks: {
      draw: [painter(paint, 8)],
      setCursor: [({ cursor: { idx: at } }) => {
        holder.querySelector("output").textContent =
          at == null ? "" : `At ${changes[at]}: ${charts.map(({ text }, i) => `#${i + 1} ${text[at]}`).join(", ")}`;
      }],
    },
  }, [shifts, ...charts.map(({ arl }) => arl)]);
}

document.querySelectorAll(".comparison").forEach(plotComparison);
