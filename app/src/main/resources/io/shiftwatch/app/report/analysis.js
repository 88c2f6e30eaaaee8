// The page of an analysis: a small plot of each series, which opens the whole of it.
function sketch(canvas, series) {
  const [width, height, ratio] = [240, 72, 3];
  Object.assign(canvas, { width: width * ratio, height: height * ratio });
  const context = canvas.getContext("2d"), pen = new Pen(context);
  context.scale(ratio, ratio);
  const least = Math.min(...series.value), span = Math.max(...series.value) - least || 1;
  const x = (index) => width * (index - 0.5) / series.samples;
  const point = (column) => (at) => [x(series.index[at]), height - 3 - (height - 6) * (column[at] - least) / span];
  pen.line({ colour: "#7fa6d1", width: 0.9 }, [...series.index.keys()].map(point(series.value)));
  series.changes.forEach(({ index }) => pen.line({ ...STYLE.change, width: 1 }, [[x(index - 0.5), 0], [x(index - 0.5), height]]));
  stagePositions(series).forEach((positions) => pen.line({ colour: INK, width: 1.5 }, positions.map(point(series.level))));
}

const tiles = document.querySelectorAll(".grid button");

document.querySelectorAll(".series").forEach((section, number) => {
  const details = section.closest("details");
  let stages;
  const draw = () => (stages ??= new Stages(section, number));
  if (!details) {
    draw();
    return;
  }
  details.addEventListener("toggle", () => details.open && draw());
  sketch(tiles[number].querySelector("canvas"), JSON.parse(section.dataset.plot));
  tiles[number].onclick = () => {
    details.open = true;
    draw();
    details.querySelector("summary").focus();
    details.scrollIntoView();
  };
});

wireListing(document.querySelector(".overview .listing"), () => {});
