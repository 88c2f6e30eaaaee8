// Look at a file: take it in, keep the settings, and let the pointer set some of them on the charts.
const TOOL_HINTS = {
  zoom: "",
  stages: "Click a stage's first point. Click it again to undo.",
  exclude: "Click a point with a known cause. Click it again to undo.",
  baseline: "Drag across a stretch when all was well.",
};

/** Splits a command that Shiftwatch wrote into its words. */
const shellWords = (command) => (command.match(/(?:'[^']*'|\\.|[^\s'])+/g) ?? [])
  .map((word) => word.replace(/'([^']*)'|\\(.)/g, (all, quoted, escaped) => quoted ?? escaped));

class FileView {
  constructor() {
    this.reading = new Map();
    this.settings = { analyze: new Map(), monitor: new Map() };
    this.preview = new Preview(this.reading, () => this.reread());
    this.pane = new ResultPane($("#file-view .result"), {
      request: () => ({ command: this.command, flags: [...this.preview.flagsFor(this.command), ...this.settings[this.command]], file: this.file }),
      offer: (flag) => (flagOf("layout", flag.name) ? this.preview.offer(flag.name) : this.field(flag.name, { patient: true })),
      shown: (answer, page) => page && this.listen(page),
    });
    $("#choose").onclick = () => $("#upload").click();
    $("#upload").onchange = ({ target }) => this.openFile(target.files[0]).then(() => (target.value = ""));
    $("#another").onclick = () => this.close("");
    $("#reset").onclick = () => this.open(this.file);
    $("#tools").onchange = () => this.showTool();
    document.getElementsByName("question").forEach((radio) => (radio.onchange = () => this.choose(radio.value)));
    document.querySelectorAll("[data-example]").forEach((button) => (button.onclick = () => this.openExample(button.dataset)));
    this.takeData(document);
  }

  get tool() {
    return $("#tools :checked").value;
  }

  /** Has a page, this one or a report's, take a file that is dropped and cells that are pasted. */
  takeData(page) {
    const mark = (on) => document.body.classList.toggle("dragging", on);
    page.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && (event.preventDefault(), mark(true)));
    page.addEventListener("dragleave", () => mark(false));
    page.addEventListener("drop", (event) => {
      mark(false);
      if (event.dataTransfer.files.length) {
        event.preventDefault();
        this.openFile(event.dataTransfer.files[0]);
      }
    });
    page.addEventListener("paste", (event) => {
      // A spreadsheet puts a picture of the cells beside their text.
      const text = event.clipboardData.getData("text/plain"), file = event.clipboardData.files[0];
      if (!event.target.matches?.("input") && !$("#file-view").hidden && (text.trim().includes("\n") || file || !this.file)) {
        event.preventDefault();
        this.openFile(text ? new File([text], "pasted.txt") : file);
      }
    });
  }

  /** The bytes are copied, so that saving the workbook again does not take them away. */
  async openFile(file) {
    if (file?.size > CATALOG.mostBytes) {
      this.close(`${file.name} is larger than ${CATALOG.mostSize}, which is the limit here. Use the command line.`);
    } else if (file) {
      await file.arrayBuffer().then(
        (bytes) => this.open({ name: file.name, bytes: new Blob([bytes]) }),
        () => this.close(`${file.name} cannot be read. Give one file, and not a folder.`));
    }
  }

  openExample({ example, flags }) {
    get(`/page/examples/${example}`).then((response) => response.blob()).then(
      (bytes) => this.open({ name: `examples/${example}`, bytes }, new URLSearchParams(flags)),
      (failure) => this.close(failure.message));
  }

  open(file, flags = []) {
    this.file = file;
    this.foundStages = null;
    this.adopted = [];
    this.pane.clear();
    [this.reading, ...Object.values(this.settings)].forEach((values) => values.clear());
    for (const [name, value] of flags) {
      const stores = flagOf("layout", name) ? [this.reading] : Object.keys(this.settings).filter((command) => flagOf(command, name)).map((command) => this.settings[command]);
      stores.forEach((store) => store.set(name, value));
    }
    this.show(true);
    $("#file-name").textContent = file.name.replace(/^examples\//, "");
    $("#file-name").focus();
    $("#preview").open = false;
    $("#tools [value=zoom]").checked = true;
    this.turnTo("analyze");
  }

  close(why) {
    this.file = null;
    this.pane.clear();
    this.show(false);
    $("#unread").textContent = why;
    $("#choose").focus();
  }

  show(working) {
    location.hash = "file";
    showView();
    $("#welcome").hidden = working;
    $("#work").hidden = !working;
  }

  reread() {
    this.pane.refresh();
    // An error may come before the preview, which has the names to choose among.
    this.preview.refresh(this.file, this.command).then(() => this.pane.drawOffers());
  }

  turnTo(command) {
    this.command = command;
    $(`[name=question][value=${command}]`).checked = true;
    this.drawSettings();
    this.reread();
  }

  choose(command) {
    const series = this.pane.answer?.result.series;
    if (command === "monitor" && series && new Set(series.map(({ column }) => column)).size === 1) {
      this.adopt(series[0]);
    }
    this.turnTo(command);
  }

  /** Has monitor read and model the data as the command that an analysed series ends with does, but where the user chose. */
  adopt({ column, monitor }) {
    const words = shellWords(monitor ?? ""), after = (name) => words[words.indexOf(`--${name}`) + 1];
    const offered = (name) => words.includes(`--${name}`);
    this.narrowTo(column);
    if (offered("subgroup")) {
      this.reading.set("subgroup", after("subgroup"));
    }
    const values = this.settings.monitor;
    this.adopted.filter(([name, value]) => values.get(name) === value).forEach(([name]) => values.delete(name));
    this.adopted = (values.get("process") ? [] : ["process", "sigma", "adapt"])
      .filter((name) => offered(name) && !values.get(name)).map((name) => [name, name === "adapt" ? "true" : after(name)]);
    this.adopted.forEach((pair) => values.set(...pair));
  }

  narrowTo(column) {
    if (this.preview.layout.jobs?.[APART]) {
      this.reading.set("column", column);
    }
  }

  field(name, options = {}) {
    const values = this.settings[this.command];
    return flagField(flagOf(this.command, name), values.get(name) ?? "", (value) => {
      values.set(name, value);
      if (options.patient) {
        this.drawSettings();
      }
      this.pane.refresh();
    }, options);
  }

  drawSettings() {
    const drawn = new Set();
    const plain = (name, usual) => (drawn.add(name), this.field(name, { explained: false, usual }));
    const main = this.command === "analyze" ? [
      note("What changed, and when."),
      group("Specification", row(plain("lsl"), plain("target"), plain("usl"))),
      group("What you know", plain("stages", "found from the data"), plain("exclude", "no point"), note("Labels, with commas between them."), plain("min-shift", "any")),
      plain("process"),
    ] : [
      note("What a chart would have said at the time."),
      group("Baseline", row(plain("from", "the top"), plain("baseline", "automatic")), plain("exclude", "no point")),
      group("Alarms", plain("arl0", "automatic"), plain("chart"), plain("process")),
    ];
    const rest = CATALOG.commands[this.command].filter(({ name }) => !drawn.has(name) && !flagOf("layout", name) && !UNSHOWN.test(name));
    $("#settings").replaceChildren(...main, more(rest.map(({ name }) => this.field(name))));
  }

  listen(page) {
    this.takeData(page);
    page.addEventListener("pick", ({ detail, target }) => this.pick(detail, target.closest("[data-plot]")));
    this.showTool();
  }

  showTool() {
    $("#tools .note").textContent = TOOL_HINTS[this.tool];
    const page = this.pane.answer?.frame.contentDocument;
    if (page) {
      const { style } = page.body;
      page.querySelectorAll(".hint").forEach((hint) => (hint.hidden = this.tool !== "zoom"));
      style.setProperty("--plot-cursor", this.tool === "zoom" ? "auto" : "crosshair");
      style.setProperty("--plot-touch", this.tool === "baseline" ? "pan-y" : "auto");
    }
  }

  /** Hears of a click on one sample, or of a drag from the first to the last, in a series' section of the report. */
  pick({ first, last, dragged }, section) {
    if (this.tool === "zoom" || dragged !== (this.tool === "baseline") || this.pane.running) {
      return;
    }
    const { index, labels } = JSON.parse(section.dataset.plot), labelAt = (at) => labels[at] ?? String(index[at]);
    const alike = index.filter((unused, at) => labelAt(at) === first.label);
    if (alike.length > 1 || !dragged && first.label.includes(",")) {
      $("#tools .note").textContent = `“${first.label}” cannot name a sample, because it ${alike.length > 1 ? "is repeated" : "has a comma"}. Choose other labels.`;
      return;
    }
    const series = this.pane.answer.result.series?.[[...section.ownerDocument.querySelectorAll(".series")].indexOf(section)];
    if (dragged) {
      const within = index.flatMap((each, at) => (each >= first.index && each <= last.index ? [labelAt(at)] : []));
      const excluded = this.labels(this.command, "exclude").filter((label) => within.includes(label));
      if (series) {
        this.adopt(series);
      }
      this.settings.monitor.set("from", first.label).set("baseline", String(last.index - first.index + 1)).set("exclude", excluded.join(","));
      this.turnTo("monitor");
      return;
    }
    if (series) {
      this.narrowTo(series.column);
    }
    if (this.tool === "stages") {
      this.markStage(first.label, series);
    } else {
      this.settings[this.command].set("exclude", toggled(this.labels(this.command, "exclude"), first.label).join(","));
      this.turnTo(this.command);
    }
  }

  labels(command, name) {
    return (this.settings[command].get(name) ?? "").split(",").map((label) => label.trim()).filter(Boolean);
  }

  /** Stages that are given replace those that were found, so the first mark keeps the found ones. A key's are not the others'. */
  markStage(label, series) {
    let given = this.labels("analyze", "stages");
    if (!given.length || given[0] === "auto") {
      given = this.foundStages = [...new Set(series?.key === null ? series.changes.map((change) => change.label) : [])];
    }
    const stages = toggled(given.filter((each) => each !== "none"), label);
    const asFound = stages.length === this.foundStages?.length && stages.every((each) => this.foundStages.includes(each));
    this.settings.analyze.set("stages", asFound ? "" : stages.join(",") || "none");
    this.turnTo("analyze");
  }
}

const toggled = (labels, label) => (labels.includes(label) ? labels.filter((each) => each !== label) : [...labels, label]);

new FileView();
