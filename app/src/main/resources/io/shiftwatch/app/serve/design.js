// Design a chart: `compare` finds each chart's limit for one false-alarm rate, and draws their run lengths.
const FEWEST_CHARTS = 2, MOST_CHARTS = 6;

class DesignView {
  constructor() {
    const ids = CATALOG.charts.map(({ id }) => id), usual = ["ewma", "cusum", "shewhart"].filter((id) => ids.includes(id));
    this.charts = [...new Set([...usual, ...ids])].slice(0, 3);
    this.unused = () => [...usual, ...ids].find((id) => !this.charts.includes(id)) ?? ids[0];
    this.settings = new Map([["arl0", "370"], ["shift", "0,0.25,0.5,0.75,1,1.5,2,3"]]);
    this.pane = new ResultPane($("#design-view .result"), {
      request: () => ({ command: "compare", flags: [...this.charts.map((chart) => ["chart", chart]), ...this.settings] }),
      offer: (flag) => (flag.name === "chart" ? "" : this.field(flag.name, { patient: true })),
      shown: (answer) => answer && this.showLimits(answer.result),
    });
    $("#add-chart").onclick = () => this.setCharts([...this.charts, this.unused()]);
    this.drawSettings();
    this.setCharts(this.charts);
  }

  set(name, value) {
    this.settings.set(name, value);
    this.pane.refresh();
  }

  field(name, options = {}) {
    return flagField(flagOf("compare", name), this.settings.get(name) ?? "", (value) => {
      this.set(name, value);
      if (options.patient) {
        this.drawSettings();
      }
    }, options);
  }

  drawSettings() {
    const main = ["chart", "arl0", "process", "shift"];
    $("#goal").replaceChildren(group("The aim and the data", sliderField(
      titleOf("arl0"), "arl0", this.settings.get("arl0"), "", [20, 20000], "On average, while nothing has changed.", (value) => this.set("arl0", value)), this.field("process")));
    $("#conditions").replaceChildren(
      this.field("shift", { explained: false }),
      more(CATALOG.commands.compare.filter(({ name }) => !main.includes(name)).map(({ name }) => this.field(name))));
  }

  setCharts(charts) {
    const added = charts.length > this.charts.length;
    this.charts = charts;
    $("#candidates").replaceChildren(...charts.map((spec, at) => group(
      `Chart #${at + 1}`,
      make("button", {
        type: "button", className: "remove", hidden: charts.length <= FEWEST_CHARTS, ariaLabel: `Remove chart ${at + 1}`,
        onclick: () => (this.setCharts(charts.filter((unused, other) => other !== at)), $("#add-chart").focus()),
      }, "Remove"),
      specFields("chart", spec, (changed) => {
        charts[at] = changed;
        this.pane.refresh();
      }, { designed: true }))));
    $("#add-chart").hidden = charts.length >= MOST_CHARTS;
    if (added) {
      $("#candidates fieldset:last-child select").focus();
    }
    this.pane.refresh();
  }

  showLimits({ charts }) {
    $("#limits").replaceChildren(...charts.map(({ chart, parameters: { limit }, limitError, arl0, error, engine }, at) => make("li", {},
      `#${at + 1} ${chart.split(":")[0]}`,
      make("b", {}, limit === undefined ? "Its own limits" : `Limit ${withError(limit, limitError)}`),
      make("small", {}, arl0 === null ? engine : `A false alarm in ${withError(arl0, error)}, by ${engine}`))));
  }
}

/** Writes up to five digits, and the error wherever it reaches them. */
function withError(value, error) {
  const last = 10 ** (Math.floor(Math.log10(Math.abs(value) || 1)) - 4);
  if (!(error >= last / 2)) {
    return String(Number(value.toPrecision(5)));
  }
  const places = Math.max(0, 1 - Math.floor(Math.log10(error)));
  return `${value.toFixed(places)} ± ${error.toFixed(places)}`;
}

let designView;

function showView() {
  const designing = location.hash === "#design";
  $("#file-view").hidden = designing;
  $("#design-view").hidden = !designing;
  document.querySelectorAll("nav a").forEach((link) => (link.ariaCurrent = (link.hash === "#design") === designing ? "page" : null));
  if (designing) {
    designView ??= new DesignView();
  }
}

addEventListener("hashchange", showView);
showView();
