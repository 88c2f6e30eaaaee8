// The forms' parts. Each is made from a declaration in CATALOG, and all text goes in as text.
const $ = (selector, within = document) => within.querySelector(selector);

function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The words for the flags whose own names would not do. */
const TITLES = {
  lsl: "Lower limit", usl: "Upper limit", arl0: "Samples to a false alarm", stages: "Stages begin at", exclude: "Leave out",
  from: "Start at", baseline: "Baseline samples", header: "Row of names", range: "Only these cells",
  missing: "Codes for no value", order: "Order of rows", delimiter: "Separator", decimal: "Decimal mark",
  column: "Values", time: "Labels", "group-by": "One series for each", "subgroup-size": "Subgroup size",
  shift: "Shifts, in sds", "min-shift": "Smallest shift that matters", sd: "Standard deviation",
};
/** The flags that take one of a few words. */
const CHOICES = {
  delimiter: ["comma", "semicolon", "tab", "bar", "space"], decimal: ["point", "comma"], "date-order": ["dmy", "mdy", "ymd"],
  order: ["oldest-first", "newest-first", "sort"], censored: ["limit", "half", "zero"], fill: ["zero"],
  "after-alarm": ["continue", "restart", "rebaseline"], "change-point": ["one-way", "both-ways"],
};
/** These change only an exit code or a note, or the page sets them itself. */
const UNSHOWN = /^(fail-on-|show-layout|as-analyze)/;

const flagOf = (command, name) => CATALOG.commands[command].find((flag) => flag.name === name);
const titleOf = (name) => TITLES[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
const group = (legend, ...children) => make("fieldset", {}, make("legend", {}, legend), ...children);
const row = (...fields) => make("div", { className: "row" }, ...fields);
const note = (text) => make("p", { className: "note" }, text);
const more = (fields) => make("details", {}, make("summary", {}, "More options"), ...fields);

let fieldCount = 0;

/** Labels a control. `shown` stands in its place if it has company, such as a slider. */
function field(title, control, help = "", shown = control) {
  control.id = `field-${++fieldCount}`;
  const holder = make("div", { className: "field" }, make("label", { htmlFor: control.id }, title), shown);
  if (help) {
    holder.append(make("small", { id: `${control.id}-help` }, help));
    control.setAttribute("aria-describedby", `${control.id}-help`);
  }
  return holder;
}

/** Makes a list of choices, each a value or a pair of a value and its words. A value that is not listed is added. */
function select(choices, value, onchange) {
  const pairs = choices.map((choice) => (Array.isArray(choice) ? choice : [choice, choice]));
  const all = pairs.some(([each]) => each === value) ? pairs : [...pairs, [value, value]];
  const control = make("select", { onchange: () => onchange(control.value) }, ...all.map(([each, words]) => new Option(words, each)));
  control.value = value;
  return control;
}

/** Makes a box that tells of its text at a pause in the typing, or if `patient` only once the typing is over. */
function textBox(value, placeholder, onchange, patient = false) {
  let timer;
  const tell = () => {
    clearTimeout(timer);
    if (box.value.trim() !== box.told && box.isConnected) {
      onchange((box.told = box.value.trim()));
    }
  };
  const box = make("input", { type: "text", value, told: value, placeholder, autocomplete: "off", spellcheck: false });
  box.onblur = tell;
  box.addEventListener("keydown", ({ key }) => key === "Enter" && tell());
  box.oninput = () => {
    clearTimeout(timer);
    timer = patient ? undefined : setTimeout(tell, 350);
  };
  return box;
}

/** Makes a number's box with a slider on a log scale beside it. */
function sliderField(title, name, value, usual, [least, most], help, onchange) {
  const place = (text) => Math.log(Number(text || usual) / least) / Math.log(most / least) * 100;
  const slider = make("input", { type: "range", min: 0, max: 100, ariaLabel: title });
  const follow = (text) => {
    slider.value = place(text);
    slider.ariaValueText = text || usual;
  };
  const box = Object.assign(textBox(value, usual, (text) => (follow(text), onchange(text))), { name });
  slider.oninput = () => {
    const rounded = Number((least * (most / least) ** (slider.value / 100)).toPrecision(2));
    box.value = box.told = slider.ariaValueText = String(Math.min(most, Math.max(least, rounded)));
    onchange(box.value);
  };
  follow(value);
  return field(title, box, help, make("div", { className: "pair" }, slider, box));
}

/** Makes the control for a flag. A blank value leaves the flag out. */
function flagField(flag, value, onchange, { choices = CHOICES[flag.name], usual = "", explained = true, patient } = {}) {
  if (flag.name === "chart" || flag.name === "process") {
    return specFields(flag.name, value, onchange, { blank: "default" });
  }
  let control;
  if (!flag.label) {
    control = make("input", { type: "checkbox", checked: value === "true", onchange: () => onchange(control.checked ? "true" : "") });
  } else if (choices) {
    control = select([["", usual ? `${usual} (found)` : "automatic"], ...choices], value, onchange);
  } else {
    control = textBox(value, usual, onchange, patient);
  }
  Object.assign(control, { name: flag.name, title: explained ? "" : flag.help });
  return field(titleOf(flag.name), control, explained ? flag.help : "");
}

/** Makes the choice of a chart or a process, with a control for each parameter that its plugin declares. */
function specFields(kind, spec, onchange, { blank, designed }) {
  const types = kind === "chart" ? CATALOG.charts : CATALOG.processes, parameters = make("div");
  let [id, assignments = ""] = spec.split(/:(.*)/);
  let values = new Map(assignments.split(",").filter(Boolean).map((each) => each.split(/=(.*)/)));
  const tell = () => {
    const given = [...values].filter(([, value]) => value).map((pair) => pair.join("=")).join(",");
    onchange(given ? `${id}:${given}` : id);
  };
  const control = ({ name, help, values: valid, usual, choices, range }) => {
    const value = values.get(name) ?? "", set = (text) => (values.set(name, text), tell());
    if (range && !valid.includes("list")) {
      return sliderField(name, name, value, usual, range, help, set);
    }
    const input = choices.length ? select(choices, value || usual, set) : textBox(value, usual, set);
    return field(name, Object.assign(input, { name, title: valid }), help);
  };
  const draw = () => {
    const type = types.find((each) => each.id === id);
    const all = (type?.parameters ?? []).filter(({ name }) => !designed || name !== "limit");
    const isMain = (parameter, at) => values.has(parameter.name)
      || parameter.name !== "limit" && (parameter.required || parameter.range || at === 0);
    const rest = all.filter((parameter, at) => !isMain(parameter, at)).map(control);
    parameters.replaceChildren(...(type ? [note(type.summary)] : []), ...all.filter(isMain).map(control));
    if (rest.length) {
      parameters.append(make("details", {}, make("summary", {}, "More parameters"), ...rest));
    }
  };
  const choice = select([...(blank ? [["", blank]] : []), ...types.map((type) => type.id)], id, (chosen) => {
    [id, values] = [chosen, new Map()];
    draw();
    tell();
  });
  draw();
  return make("div", {}, field(titleOf(kind), Object.assign(choice, { name: kind })), parameters);
}

/** Returns the flags of a command that some messages name. */
function flagsNamed(command, messages) {
  const names = new Set(messages.flatMap((message) => [...message.matchAll(/--([a-z][a-z0-9-]*)/g)].map((match) => match[1])));
  return [...names].map((name) => flagOf(command, name)).filter((flag) => flag && !UNSHOWN.test(flag.name));
}

/** Has a message call each flag what the page calls it. */
function inPageWords(command, message) {
  return message.replace(/(?<= |^)--([a-z][a-z0-9-]*)(=?)/g, (flag, name, equals) =>
    (flagOf(command, name) ? `“${titleOf(name)}”${equals && " as "}` : flag));
}

document.querySelectorAll("form").forEach((form) => (form.onsubmit = (event) => event.preventDefault()));
