// The side with the verdict and the tabs. From the moment that the design changes until its answer is in, all that
// was computed is marked `aria-busy`, which the stylesheet greys out.

import { downloadFrom, latest, post } from "./api.js";
import { showComputed, showFindings } from "./claims.js";
import { button, checkbox, el, fill, keepingFocus, say, setMarkup } from "./dom.js";
import { goTo, markProblems, problemText } from "./fields.js";
import { change, designCall, fileStem, persist, session } from "./session.js";
import { TABS } from "./tabs.js";
import { isFilled } from "./values.js";

const REPORT_PAUSE = 400;
const FORMATS = { pdf: "PDF", docx: "Word", html: "HTML", md: "Markdown", txt: "", json: "JSON", csv: "CSV" };

export class Results {
  /** `retry` asks for everything again. */
  constructor(retry) {
    this.retry = retry;
    this.banner = el("div", { id: "page-verdict", "aria-live": "polite" });
    this.tabs = el("div", { role: "tablist", onkeydown: (event) => this.stepTab(event) });
    this.controls = el("div", { class: "controls" });
    this.output = el("div", { id: "page-output" });
    this.downloads = el("div", { class: "downloads", role: "group" });
    this.panel = el("div", { id: "page-panel", role: "tabpanel", tabindex: "0" }, this.controls, this.output);
    this.widen = checkbox(say("widen"), false, (on) => this.element.classList.toggle("wide", on));
    const bar = el("div", { class: "tab-bar" }, this.tabs, this.widen);
    this.element = el("section", { id: "page-results" }, this.banner, bar, this.panel, this.downloads);
    this.ask = latest((outdated) => this.fetchReport(outdated));
  }

  get tab() {
    return this.form && session.view.tab in TABS ? session.view.tab : this.form ? "verdict" : "text";
  }

  get context() {
    const view = (session.view[this.tab] ??= {});
    const remember = (choices) => (Object.assign(view, choices), persist());
    const choose = (choices, rebuild) => {
      remember(choices);
      if (rebuild) this.buildControls();
      this.refreshReport(REPORT_PAUSE);
    };
    return {
      form: this.form,
      versions: this.versions,
      hasClaims: isFilled(session.design.claims),
      view,
      remember,
      choose,
    };
  }

  /** Without a form, there is only the text. */
  build(form, versions, keepText = false) {
    Object.assign(this, { form, versions });
    this.element.ariaLabel = say("results");
    this.banner.dataset.busy = this.output.dataset.busy = say("calculating");
    const tab = (name) => {
      const selected = name === this.tab;
      const state = { "aria-selected": `${selected}`, tabindex: selected ? "0" : "-1", disabled: !form && !selected };
      return button(say(`tab_${name}`), () => this.open(name), { role: "tab", "data-at": `tab.${name}`, ...state });
    };
    keepingFocus(this.tabs, () => fill(this.tabs, Object.keys(TABS).map(tab)));
    this.panel.ariaLabel = say(`tab_${this.tab}`);
    this.panel.dataset.tab = this.tab;
    this.buildControls();
    this.refreshReport(0, keepText);
  }

  open(name) {
    session.view.tab = name;
    persist();
    fill(this.output);
    this.panel.scrollTop = 0;
    this.build(this.form, this.versions);
  }

  stepTab(event) {
    const names = Object.keys(TABS);
    const now = names.indexOf(this.tab);
    const next = { ArrowRight: (now + 1) % names.length, ArrowLeft: now - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined || !this.form) return;
    event.preventDefault();
    this.open(names.at(next));
    this.tabs.querySelector("[aria-selected=true]").focus();
  }

  buildControls() {
    if (this.tab === "text") return this.text?.isConnected || fill(this.controls, this.textEditor());
    keepingFocus(this.controls, () => fill(this.controls, TABS[this.tab].controls?.(this.context)));
    showComputed(this.controls, this.answer);
  }

  textEditor() {
    const take = () => change("text", () => (session.draft = this.text.value), "text");
    this.text = el("textarea", {
      spellcheck: "false",
      wrap: "off",
      "aria-label": say("tab_text"),
      oninput: take,
      readonly: true,
    });
    return [el("p", { class: "hint" }, say("text_hint")), this.text];
  }

  /** The design has changed. `fromText` says that it was typed under File. */
  outdate(fromText) {
    this.element.classList.add("outdated");
    this.banner.ariaBusy = "true";
    if (this.form && TABS[this.tab].followsDesign) this.buildControls();
    if (!TABS[this.tab].ignoresDesign) this.refreshReport(REPORT_PAUSE, fromText);
  }

  showVerdict(answer) {
    this.answer = answer;
    this.element.classList.remove("outdated");
    this.banner.ariaBusy = null;
    this.banner.dataset.verdict = answer.verdict ?? "none";
    if (answer.problems) fill(this.banner, noVerdict(answer));
    else setMarkup(this.banner, answer.banner);
    showComputed(this.controls, answer);
    if (!TABS[this.tab].call) this.refreshReport(0, true);
  }

  /** `keepText`: the text under File is the design as it stands. */
  refreshReport(pause = 0, keepText = false) {
    const call = TABS[this.tab].call?.(this.context);
    this.buildDownloads(this.tab === "verdict" ? { kind: "check" } : call);
    this.output.ariaBusy = "true";
    this.panel.classList.add("waiting");
    if (this.tab === "text" && session.draft !== null) this.setText(session.draft);
    else if (this.tab === "text" && !keepText) this.text.readOnly = true;
    this.ask(pause);
    if (!TABS[this.tab].call && !this.banner.ariaBusy && this.answer) {
      this.show(this.tab === "text" ? { problems: this.answer.problems, offline: this.answer.offline } : this.answer);
    }
  }

  async fetchReport(outdated) {
    if (this.tab === "text") return this.text.readOnly && this.fetchText(outdated);
    const call = TABS[this.tab].call?.(this.context);
    if (call === undefined || session.draft !== null) return;
    const answer = typeof call === "string" ? { hint: call } : await post("report", { ...designCall(), ...call });
    if (outdated()) return;
    this.show(answer);
    markProblems(this.controls, answer.problems ?? []);
    showFindings(this.controls, answer.findings);
  }

  async fetchText(outdated) {
    const { blob } = await post("save", { design: session.design, source: session.source });
    const text = await blob?.text();
    if (!outdated() && blob) this.setText(text);
  }

  setText(text) {
    if (this.text.value !== text) this.text.value = text;
    this.text.readOnly = false;
  }

  show({ html, hint, problems, offline }) {
    this.output.ariaBusy = null;
    this.panel.classList.remove("waiting");
    if (html) {
      setMarkup(this.output, html);
      return this.tab === "verdict" && this.linkChecks();
    }
    const item = (problem) =>
      el(
        "li",
        { class: problem.missing && "missing" },
        button(problemText(problem), () => this.point(problem)),
      );
    const list = problems && el("ul", { class: "problems" }, problems.map(item));
    fill(this.output, hint && el("p", { class: "hint" }, hint), list, offline && button(say("retry"), this.retry));
    if (problems) for (const one of this.downloads.querySelectorAll("button")) one.disabled = true;
  }

  /** The first table has a row for each check. Its title leads to the derivation. */
  linkChecks() {
    const table = this.output.querySelector(".table:not(.compact) table");
    if (table?.tBodies[0]?.rows.length !== this.form.checks.length) return;
    table.classList.add("checks");
    this.form.checks.forEach(({ name }, index) => {
      const [cell] = table.tBodies[0].rows[index].cells;
      const derive = () => {
        session.view.report = { ...session.view.report, explain: name };
        this.open("report");
        this.panel.focus();
      };
      fill(cell, button(cell.textContent, derive, { class: "derive" }));
    });
  }

  point({ at, line }) {
    if (this.element.classList.contains("wide") && !at.startsWith("claims")) this.widen.click();
    if (this.form && at) return goTo(at) || this.open("text");
    if (this.tab !== "text" || !line) return;
    const lines = this.text.value.split("\n");
    const start = lines.slice(0, line - 1).join("\n").length + (line > 1);
    this.text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.text.focus();
    this.text.scrollTop = (this.text.scrollHeight * (line - 4)) / lines.length;
  }

  buildDownloads(call) {
    if (!call?.kind || session.draft !== null) return fill(this.downloads);
    const { view, remember } = this.context;
    const hasSummary = ["compare", "audit"].includes(call.kind) || (call.kind === "check" && !call.explain);
    const take = (format) => (event) => {
      const detail = hasSummary && view.summary ? "summary" : "full";
      const name = `${fileStem()}-${say(`file_${call.kind}`)}.${format}`;
      downloadFrom("report", { ...designCall(), ...call, format, detail }, name, event.currentTarget);
    };
    const formats = Object.entries(FORMATS).filter(([format]) => format !== "csv" || call.kind === "sweep");
    const buttons = formats.map(([format, title]) =>
      button(title || say("format_txt"), take(format), {
        class: format === "pdf" && "primary",
        "data-at": `download.${format}`,
      }),
    );
    const summary = hasSummary && checkbox(say("first_page"), view.summary, (on) => remember({ summary: on }));
    this.downloads.ariaLabel = say("download");
    keepingFocus(this.downloads, () => fill(this.downloads, el("span", {}, say("download")), buttons, summary));
  }
}

function noVerdict({ problems, offline }) {
  const missing = problems.filter((problem) => problem.missing).length;
  const wrong = problems.length - missing;
  const counts = [missing && say("to_fill", { count: missing }), wrong && say("to_mend", { count: wrong })];
  const detail = offline ? say("offline") : counts.filter(Boolean).join(" ");
  const banner = el("div", { class: "banner neutral" }, el("strong", {}, say("no_verdict")), el("span", {}, detail));
  return el("div", { class: "report" }, banner);
}
