// How the file was read: its first rows, each column's job, and the controls that change them.
const JOBS = [
  ["column", "Values"], ["column+", "More values, of a subgroup"], ["time", "Labels"], ["time+", "More of the label"],
  ["subgroup", "Subgroup"], ["group-by", "One series for each"], ["exposure", "Size of the count"],
  ["variables+", "One of several variables"], ["exogenous+", "Explains the values"],
];
/** The job of the columns that analyze takes one by one, when none is named. It has no flag. */
const APART = "apart";
const jobFlag = (job) => job.replace("+", "");

class Preview {
  /** Takes the flags for reading, which it changes in place, and what to call then. */
  constructor(reading, onchange) {
    Object.assign(this, { reading, onchange, holder: $("#preview"), layout: {} });
  }

  /** Returns the flags for reading that a command takes. */
  flagsFor(command) {
    return [...this.reading].filter(([name]) => flagOf(command, name));
  }

  async refresh(file, command) {
    this.command = command;
    this.control?.abort();
    const { signal } = (this.control = new AbortController());
    this.holder.ariaBusy = true;
    let layout;
    try {
      layout = (await ask({ command: "layout", flags: [...this.flagsFor(command), ["as-analyze", command === "analyze"]], file }, signal)).result;
    } catch (failure) {
      layout = { refusal: failure.message };
    }
    if (!signal.aborted) {
      this.layout = layout;
      this.draw();
      this.holder.ariaBusy = false;
      this.holder.open ||= Boolean(layout.refusal);
    }
  }

  set(name, value) {
    // Another sheet has other columns, and another row of names calls them otherwise.
    if (["sheet", "header", "range", "delimiter"].includes(name)) {
      [...JOBS.map(([job]) => jobFlag(job)), ...(name === "sheet" ? ["header", "range"] : [])].forEach((flag) => this.reading.delete(flag));
    }
    this.reading.set(name, value);
    this.onchange();
  }

  /** Makes the control for one of the flags for reading. */
  field(name, explained = true) {
    const { sheets = [], header, found = {}, names } = this.layout;
    const findings = { ...found, sheet: sheets[0], header: header && (header > 0 ? String(header) : "none") };
    const usual = this.reading.get(name) ? "" : findings[name] ?? "";
    const choices = name === "sheet" ? sheets : JOBS.some(([job]) => jobFlag(job) === name) ? names : CHOICES[name];
    return flagField(flagOf("layout", name), this.reading.get(name) ?? "", (value) => this.set(name, value),
      { choices, usual, explained, patient: true });
  }

  /** Makes the control for a flag that a message names. A few columns are a button each. */
  offer(name) {
    const { names = [] } = this.layout;
    if (!names.length || names.length > 12 || !JOBS.some(([job]) => job === name)) {
      return this.field(name);
    }
    const choose = (column) => (this.assign(column, name), $("summary", this.holder).focus());
    return group(titleOf(name), make("div", { className: "choices" },
      ...names.map((text, column) => make("button", { type: "button", onclick: () => choose(column) }, text))));
  }

  /** Returns the columns of each job: as they were found, or of a file that was refused, as they were asked for. */
  jobs() {
    const { jobs, names = [] } = this.layout;
    const asked = (flag) => names.flatMap((name, at) => (`,${this.reading.get(flag) ?? ""},`.includes(`,${name},`) ? [at] : []));
    return Object.fromEntries(JOBS.map(([job]) => [jobFlag(job), jobs ? jobs[jobFlag(job)] ?? [] : asked(jobFlag(job))]));
  }

  jobOf(column) {
    const jobs = this.jobs();
    const has = ([job]) => (job.endsWith("+") ? jobs[jobFlag(job)].includes(column) : jobs[job][0] === column);
    if (this.layout.jobs?.[APART]?.includes(column)) {
      return APART;
    }
    // A subgroup's column may label it too.
    return (JOBS.filter(has).find(([job]) => job === "subgroup") ?? JOBS.find(has))?.[0] ?? "";
  }

  assign(column, job) {
    const before = this.jobs(), flag = jobFlag(job);
    for (const [name, columns] of Object.entries(before)) {
      const others = columns.filter((other) => other !== column);
      const after = name !== flag ? others : job.endsWith("+") ? [...others, column].sort((a, b) => a - b) : [column];
      // A subgroup that was found would be found again.
      if (name === "subgroup" && columns.length && !after.length && !this.reading.get(name)) {
        this.reading.set("subgroup-size", "1");
      }
      if (name === flag || others.length < columns.length) {
        this.reading.set(name, after.map((at) => this.layout.names[at]).join(","));
      }
    }
    // Columns that were taken apart cannot be listed, so setting one aside chooses the next.
    const apart = this.layout.jobs?.[APART];
    if (!job && apart?.includes(column)) {
      this.reading.set("column", this.layout.names[apart.find((other) => other !== column)]);
    }
    this.reading.delete({ column: "variables", variables: "column", subgroup: "subgroup-size" }[flag]);
    this.onchange();
  }

  draw() {
    const { sheets = [], names = [], header, named, passedOver = [], refusal } = this.layout;
    const focused = this.holder.contains(document.activeElement) ? document.activeElement : {};
    const main = [...(sheets.length ? ["sheet"] : []), "header", "range", "subgroup-size", "order", "missing"];
    const isRest = ({ name }) => ![...main, "sheet"].includes(name) && !UNSHOWN.test(name) && !JOBS.some(([job]) => jobFlag(job) === name);
    $("#reading").replaceChildren(...main.map((name) => this.field(name, false)));
    $("#more-reading").replaceChildren(...CATALOG.commands.layout.filter(isRest).map(({ name }) => this.field(name)));
    this.drawTable();
    const apart = (this.layout.jobs?.[APART] ?? []).map((at) => names[at]);
    $("#together").hidden = !apart.length;
    $("#together button").onclick = () => (this.set("column", apart.join(",")), $("summary", this.holder).focus());
    const jobs = this.jobs();
    $("summary span", this.holder).textContent = refusal ? inPageWords("layout", refusal) : [
      sheets.length ? `Sheet: ${sheets[0]}` : "",
      named ? "" : header > 0 ? `Names in row ${header}` : "No row of names",
      apart.length ? `A series for each of: ${apart.join(", ")}` : "",
      ...JOBS.filter(([job]) => !["column+", "time+"].includes(job) && jobs[jobFlag(job)].length)
        .map(([job, words]) => `${words}: ${jobs[jobFlag(job)].map((at) => names[at]).join(", ")}`),
      ...passedOver.map(({ first, last, reason }) => `Passed over ${first === last ? "row" : `rows ${first} to`} ${last}, as ${reason}`),
    ].filter(Boolean).join(" · ");
    const successor = focused.name && $(`[name="${focused.name}"]`, this.holder);
    if (successor) {
      successor.focus();
      if (focused.type === "text") {
        successor.value = focused.value;
      }
    }
  }

  drawTable() {
    const { rows = [], names = [], header, passedOver = [] } = this.layout;
    const jobs = names.map((name, column) => this.jobOf(column));
    const offered = JOBS.filter(([job]) => flagOf(this.command, jobFlag(job)));
    const heads = names.map((name, column) => make("th", { scope: "col" }, Object.assign(
      select([["", "Not used"], ...(jobs[column] === APART ? [[APART, "A series of its own"]] : []), ...offered], jobs[column], (job) => this.assign(column, job)),
      { name: `job-${column}`, ariaLabel: `Job of the column ${name}` })));
    const line = ({ number, cells }) => {
      const passed = passedOver.find(({ first, last }) => number >= first && number <= last);
      const kind = number === header ? "names" : passed || number < header ? "passed" : "";
      const words = { names: "names", passed: `passed over${passed ? `, as ${passed.reason}` : ""}` }[kind];
      return make("tr", { className: kind }, make("th", { scope: "row" }, words ? `${number}: ${words}` : number),
        ...Array.from({ length: Math.max(names.length, cells.length) }, (unused, column) =>
          make("td", { className: kind === "passed" ? "" : jobs[column] ? "used" : "unused" }, cells[column] ?? "")));
    };
    $("table", this.holder).replaceChildren(
      make("thead", {}, make("tr", {}, make("th", { scope: "col" }, "Row"), ...heads)), make("tbody", {}, ...rows.map(line)));
  }
}
