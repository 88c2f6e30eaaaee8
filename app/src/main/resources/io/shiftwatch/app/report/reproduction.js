// A table's computed values as curves, with the printed ones as hollow marks. The places are evenly spaced.
function plotReproduction(holder) {
  const { title, axis: across, places, curves, points } = JSON.parse(holder.dataset.plot);
  holder.querySelector("h3").textContent = title;
  const style = (i) => ({
    colour: [BLUE, ORANGE, GREEN, PURPLE, INK, "#a16207", "#0e7490", "#be185d"][i % 8],
    dash: [[], [8, 4], [2, 3], [10, 3, 2, 3]][i % 4],
    shape: ["circle", "square", "up", "diamond", "down"][i % 5],
    width: 1.5,
  });
  const printedStyle = (i) => ({ ...style(i), hollow: true, size: 4.5 });
  curves.forEach((name, i) => addKey(holder, name || "computed and printed", (pen) => {
    pen.line(style(i), [[0, 7], [30, 7]]);
    pen.mark(printedStyle(i), 15, 7);
  }));
  // A computed value that is absurdly far from the printed one would flatten all the rest.
  const shown = ({ printed, computed }) => computed !== null && !(printed > 0 && computed > 0 && Math.abs(Math.log10(computed / printed)) > 4);
  const values = points.flatMap((point) => (shown(point) ? [point.printed, point.computed] : [point.printed]));
  const least = Math.min(...values), most = Math.max(...values), log = least > 0 && most > 20 * least;
  // The plot's own scale is linear, so that any number of decades fits.
  const height = (value) => (log ? Math.log10(Math.max(value, least / 10)) : value);
  const margin = 0.06 * (height(most) - height(least)) || 0.05 * Math.abs(most) || 1;
  const paint = (pen, { x, y }) => curves.forEach((name, i) => {
    const own = points.filter(({ curve }) => curve === i), known = own.filter(shown);
    pen.line(style(i), known.map(({ place, computed }) => [x(place), y(height(computed))]));
    own.forEach(({ place, printed }) => pen.mark(printedStyle(i), x(place), y(height(printed))));
    known.forEach(({ place, computed, error }) => {
      const { colour } = style(i);
      pen.line({ colour }, [computed - error, computed + error].map((end) => [x(place), y(height(end))]));
      pen.mark({ colour, size: 1.8, halo: false }, x(place), y(height(computed)));
    });
  });
  const numbers = places.map((place, at) => at);
  const power = (tick) => (Math.abs(tick) > 4 ? `1e${tick}` : figure(10 ** tick));
  mount(holder, 300, {
    scales: {
      x: { time: false, range: () => [-0.4, places.length - 0.6] },
      y: { range: () => [height(least) - margin, height(most) + margin] },
    },
    series: [{}, { paths: () => null, points: { show: false } }],
    axes: [
      axis({ label: across || " ", size: 30, space: 46, incrs: [1, 2, 5, 10, 20, 50], values: (plot, all) => all.map((at) => places[at] ?? "") }),
      axis({
        size: 60,
        ...(log ? { label: "log scale", incrs: [1, 2, 5, 10, 20, 50, 100] } : {}),
        values: (plot, all) => all.map((tick) => (log ? power(tick) : figure(tick))),
      }),
    ],
    cursor: { y: false, drag: { x: false }, points: { show: false } },
    hooks: {
      draw: [painter(paint, 8)],
      setCursor: [({ cursor: { idx: at } }) => {
        holder.querySelector("output").textContent = points.filter(({ place }) => place === at)
          .map(({ curve, printed, computed }) => `${curves[curve]} ${printed} / ${computed === null ? "-" : figure(computed)}`)
          .join(", ");
      }],
    },
  }, [numbers, numbers.map(() => height(least))]);
}

document.querySelectorAll(".reproduction figure").forEach(plotReproduction);
