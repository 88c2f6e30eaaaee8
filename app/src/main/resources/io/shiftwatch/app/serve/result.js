// Asks the server to run a command, and shows the report that the command wrote.
const AUTHORIZATION = { Authorization: `Bearer ${new URLSearchParams(location.search).get("token")}` };
const NONCE = document.currentScript.nonce;
/** A request younger than this is likely to be exact and nearly done, so a newer one waits for it. */
const QUICK_MILLIS = 400;

async function get(path, options = {}) {
  let response;
  try {
    response = await fetch(path, { ...options, headers: AUTHORIZATION });
  } catch (unreachable) {
    throw new Error("Shiftwatch does not answer. Start it again with 'shiftwatch serve'.");
  }
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

/** Runs a command. Its answer is lines of JSON: any progress, and then the result or an error. */
async function ask({ command, flags, file }, signal, onProgress = () => {}) {
  const query = new URLSearchParams([...flags.filter(([, value]) => value !== ""), ...(file ? [["file", file.name]] : [])]);
  const response = await get(`/page/${command}?${query}`, { method: file ? "POST" : "GET", body: file?.bytes, signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "", last = {};
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop();
    for (const line of lines) {
      last = JSON.parse(line);
      if ("task" in last) {
        onProgress(last);
      }
    }
  }
  if (!last.result) {
    throw new Error(last.error ?? "The answer was cut short. Try again.");
  }
  return { ...last, result: JSON.parse(last.result) };
}

/**
 * The result of the newest request. `hooks` has `request()`, which says what to run now; `offer(flag)`, which makes the
 * control for a flag that a message names; and `shown(answer, page)`, which hears of each result, or of none.
 */
class ResultPane {
  constructor(holder, hooks) {
    const own = [...holder.children];
    holder.prepend($("#result").content.cloneNode(true));
    $(".frames", holder).before(...own);
    Object.assign(this, { holder, hooks, own, named: [] });
    $(".download", holder).onclick = () => this.download();
    $(".copy", holder).onclick = () => navigator.clipboard.writeText(this.answer.command).then(
      () => this.say("Copied. Run it in the folder that has the data."),
      () => this.say("The browser would not copy it. The command is at the foot of the report."));
  }

  say(text) {
    $(".status", this.holder).textContent = text;
  }

  /** Has the result follow the settings. Any work that is under way is for older ones. */
  refresh() {
    this.setBusy(true);
    if (!this.running) {
      this.run();
    } else if (!this.stale) {
      const older = this.running;
      this.stale = true;
      setTimeout(() => older.answered || older.control.abort(), older.since + QUICK_MILLIS - performance.now());
    }
  }

  /** Drops the result, and any that is on its way. */
  clear() {
    this.running?.control.abort();
    this.stale = false;
    this.present(null, "", []);
  }

  async run() {
    const control = new AbortController(), request = this.hooks.request();
    this.running = { control, since: performance.now() };
    this.stale = false;
    try {
      const answer = await ask(request, control.signal, (step) => this.showProgress(step));
      this.running.answered = true;
      answer.frame = await this.draw(answer.report);
      if (control.signal.aborted) {
        answer.frame.remove();
      } else {
        const { warnings = [], series = [] } = answer.result;
        const all = [...warnings, ...series.flatMap((each) => each.warnings ?? [])];
        this.present({ ...answer, request }, "", flagsNamed(request.command, all));
      }
    } catch (failure) {
      if (!control.signal.aborted && !this.stale) {
        this.present(null, inPageWords(request.command, failure.message), flagsNamed(request.command, [failure.message]));
      }
    }
    this.running = null;
    if (this.stale) {
      this.run();
    } else {
      this.setBusy(false);
    }
  }

  setBusy(busy) {
    this.holder.ariaBusy = busy;
    this.holder.querySelectorAll(".bar button").forEach((button) => (button.disabled = busy || !this.answer));
    if (!busy) {
      $("progress", this.holder).hidden = true;
    }
    this.say("");
  }

  showProgress({ task, done, total }) {
    const bar = $("progress", this.holder), words = `${task && done < total ? task : "Working"}…`;
    bar.hidden = false;
    if (done > 0 && done < total) {
      bar.value = done / total;
    } else {
      bar.removeAttribute("value");
    }
    if ($(".status", this.holder).textContent !== words) {
      this.say(words);
    }
  }

  /** Loads a report out of sight. Its own policy still holds, so the nonce lets no other script run. */
  draw(report) {
    const srcdoc = report.replace("<style>", `<style nonce="${NONCE}">`).replace("<script>", `<script nonce="${NONCE}">`);
    return new Promise((resolve) => {
      const frame = make("iframe", { className: "next", title: "The report", srcdoc });
      frame.onload = () => {
        const page = frame.contentDocument, fit = () => (frame.style.height = `${page.body.offsetHeight + 1}px`);
        const name = (details) => $("summary b", details)?.textContent;
        const opened = [...(this.answer?.frame.contentDocument.querySelectorAll("details[open]") ?? [])].map(name);
        page.querySelectorAll("details").forEach((details) => (details.open ||= opened.includes(name(details))));
        page.documentElement.style.overflow = "hidden";
        Object.assign($("main", page).style, { maxWidth: "none", padding: "10px 2px" });
        new frame.contentWindow.ResizeObserver(fit).observe(page.body);
        fit();
        resolve(frame);
      };
      $(".frames", this.holder).append(frame);
    });
  }

  /** A result never stays beside an error, where it could pass for that of the new settings. */
  present(answer, problem, flags) {
    this.answer?.frame.remove();
    this.answer = answer;
    answer?.frame.classList.remove("next");
    this.own.forEach((element) => (element.hidden = !answer));
    $(".problem", this.holder).hidden = !problem;
    $(".problem p", this.holder).textContent = problem;
    this.named = flags;
    this.drawOffers();
    this.hooks.shown(answer, answer?.frame.contentDocument);
  }

  /** Where a message names a flag, the page offers its control. */
  drawOffers() {
    const offers = row(...this.named.map(this.hooks.offer));
    $(".offers", this.holder).replaceChildren(
      this.answer && this.named.length ? make("details", {}, make("summary", {}, "Settings that the warnings name"), offers) : offers);
  }

  download() {
    const { report, request: { command, file } } = this.answer;
    const stem = file ? `${file.name.replace(/^.*\/|\.[^.]*$/g, "")}-` : "";
    const link = make("a", { href: URL.createObjectURL(new Blob([report], { type: "text/html" })), download: `${stem}${command}.html` });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }
}
