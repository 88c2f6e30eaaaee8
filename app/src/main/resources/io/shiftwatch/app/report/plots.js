// What every plot shares: the pen, the axes, the key, and fitting to a screen or to paper.
const INK = "#1b2430", SOFT = "#566170", BLUE = "#1f5fa8", ORANGE = "#c2410c", PURPLE = "#6d28d9", GREEN = "#15803d";
const FONT = '12px system-ui, "Segoe UI", Roboto, sans-serif';
const PAPER_WIDTH = 680;

/** Corners of each mark, on a unit circle or near it. */
const SHAPES = {
  up: [[0, -1.2], [1.1, 0.8], [-1.1, 0.8]],
  down: [[0, 1.2], [1.1, -0.8], [-1.1, -0.8]],
  square: [[-0.85, -0.85], [0.85, -0.85], [0.85, 0.85], [-0.85, 0.85]],
  diamond: [[0, -1.25], [1.1, 0], [0, 1.25], [-1.1, 0]],
};

/** Draws in CSS pixels. Each method takes a style: a colour, and a dash, a width or a shape. */
class Pen {
  constructor(context) {
    this.context = context;
  }

  line({ colour, dash = [], width = 1.25 }, points) {
    const c = this.context;
    c.beginPath();
    points.forEach(([x, y]) => c.lineTo(x, y));
    c.setLineDash(dash);
    Object.assign(c, { strokeStyle: colour, lineWidth: width, lineCap: "butt" });
    c.stroke();
  }

  mark({ colour, shape, size = 5, hollow = false, halo = true }, x, y) {
    const c = this.context;
    c.beginPath();
    if (shape in SHAPES) {
      SHAPES[shape].forEach(([dx, dy]) => c.lineTo(x + dx * size, y + dy * size));
    } else {
      c.arc(x, y, size, 0, 2 * Math.PI);
    }
    c.closePath();
    c.setLineDash([]);
    Object.assign(c, { fillStyle: hollow ? "#fff" : colour, strokeStyle: hollow || !halo ? colour : "#fff", lineWidth: 1 });
    c.fill();
    c.stroke();
  }

  band({ colour, hatch }, left, top, width, height) {
    const c = this.context;
    c.save();
    c.beginPath();
    c.rect(left, top, width, height);
    c.fillStyle = colour;
    c.fill();
    c.clip();
    for (let x = left - height; hatch && x < left + width; x += 7) {
      this.line({ colour: hatch, width: 1 }, [[x, top + height], [x + height, top]]);
    }
    c.restore();
  }
}

/** Makes a uPlot hook that paints with a pen, the plotting area's size, and the maps from data to pixels. */
function painter(paint, overhang = 0) {
  return (plot) => {
    const c = plot.ctx, ratio = uPlot.pxRatio;
    const width = plot.bbox.width / ratio, height = plot.bbox.height / ratio;
    c.save();
    c.translate(plot.bbox.left, plot.bbox.top);
    c.scale(ratio, ratio);
    c.beginPath();
    c.rect(-overhang, -overhang, width + 2 * overhang, height + 2 * overhang);
    c.clip();
    paint(new Pen(c), { plot, width, height, x: (v) => plot.valToPos(v, "x"), y: (v) => plot.valToPos(v, "y") });
    c.restore();
  };
}

function axis(options) {
  const rule = { stroke: "#e9edf1", width: 1 };
  return { stroke: SOFT, font: FONT, labelFont: FONT, labelSize: 20, grid: rule, ticks: { ...rule, size: 4 }, ...options };
}

/** Writes a number with the digits that tell it from one a step away. */
function figure(value, step) {
  const size = Math.abs(value);
  const digits = size && step ? Math.floor(Math.log10(size)) - Math.floor(Math.log10(step)) + 2 : 6;
  const rounded = Number(value.toPrecision(Math.min(15, Math.max(3, digits))));
  return size >= 1e12 ? rounded.toExponential() : String(rounded);
}

function addKey(holder, text, paint) {
  const item = document.createElement("li"), canvas = document.createElement("canvas");
  Object.assign(canvas, { width: 90, height: 42 });
  const context = canvas.getContext("2d");
  context.scale(3, 3);
  paint(new Pen(context));
  item.append(canvas, text);
  holder.querySelector(".key").append(item);
}

/**
 * Has a mounted figure tell of a click or a drag, by a `pick` event with the first and last samples. `sampleAt` gives the
 * index and label of a position in the plot's data. A page that shows the report in a frame listens for it.
 */
function tellPicks(holder, sampleAt) {
  const { plot } = holder, position = ({ clientX }) => plot.posToIdx(clientX - plot.over.getBoundingClientRect().left);
  let down;
  plot.over.addEventListener("pointerdown", (event) => {
    down = event.button === 0 ? event : null;
    plot.over.setPointerCapture(event.pointerId);
  });
  plot.over.addEventListener("pointerup", (up) => {
    if (down) {
      const [first, last] = [down, up].map(position).sort((a, b) => a - b).map(sampleAt);
      const detail = { first, last, dragged: Math.abs(up.clientX - down.clientX) > 4 };
      down = null;
      holder.dispatchEvent(new CustomEvent("pick", { bubbles: true, detail }));
    }
  });
}

/** Draws a plot in a figure and keeps it fitted. The figure's `plot` property holds it. */
function mount(holder, height, options, data) {
  const place = holder.querySelector(".plot");
  let onPaper = false;
  const size = () => {
    const width = onPaper ? PAPER_WIDTH : Math.max(place.clientWidth, 200);
    return { width, height: Math.round(width <= PAPER_WIDTH ? 0.82 * height : height) };
  };
  const plot = new uPlot({ ...size(), legend: { show: false }, padding: [12, 24, 0, 0], ...options }, data, place);
  // A batch draws at once, which printing needs.
  const fit = () => size().width === plot.width || plot.batch(() => plot.setSize(size()));
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(place);
  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      onPaper = event === "beforeprint";
      fit();
    });
  }
  holder.plot = plot;
  return plot;
}
