// One design: its form at the left, its results at the right.

import { base64, catalogue, downloadFrom, latest, post } from "./api.js";
import { button, download, el, fill, keepingFocus, labelled, say, select } from "./dom.js";
import { markProblems, moveOnKey, refuseSeveralCells, showDefaults } from "./fields.js";
import { buildForm, helpBar } from "./form.js";
import { showFilesRead } from "./grid.js";
import { Results } from "./results.js";
import { canUndo, change, designCall, filesInUse, fileStem, onChange, persist, session, undo } from "./session.js";

const TYPING_PAUSE = 150;

export class Editor {
  constructor(families) {
    this.families = families;
    this.results = new Results(() => this.changed("whole"));
    this.fields = el("div", { id: "page-form", onkeydown: moveOnKey });
    this.tools = el("div", { class: "design-tools" });
    const skip = button(say("to_results"), () => this.results.tabs.querySelector("[aria-selected=true]").focus(), {
      class: "skip",
    });
    const inputs = el("section", { id: "page-inputs", "aria-label": say("inputs") }, skip, this.fields, helpBar);
    this.element = el("div", { class: "editor", onpaste: refuseSeveralCells }, inputs, this.results.element);
    this.ask = latest((outdated) => this.refresh(() => outdated() || !this.element.isConnected));
    onChange((extent) => this.changed(extent));
    if (session.draft !== null) this.build(null);
    this.changed("field", 0);
  }

  changed(extent, pause = TYPING_PAUSE) {
    this.textIsDesign = extent === "text";
    if (extent === "whole") this.build(session.draft === null ? this.form : null);
    // The text and the form must not be changed side by side: the one would overwrite the other.
    this.fields.inert = session.draft !== null;
    if (this.isBuilt) this.results.outdate(this.textIsDesign);
    this.buildTools();
    this.ask(extent === "text" ? 3 * pause : pause);
  }

  async refresh(outdated) {
    if (session.draft !== null) {
      const opened = await post("open", { content: await base64(new Blob([session.draft])) });
      if (outdated()) return;
      if (!opened.design) return this.showUnusable(opened);
      Object.assign(session, { source: opened.source, design: opened.design, draft: null });
      persist();
      this.formFor = null;
    }
    const wanted = session.design.ruleset;
    if (!this.form || wanted !== this.formFor) {
      const form = await catalogue({ ruleset: session.design.ruleset });
      if (outdated()) return;
      if (form.problems) return this.showUnusable(form);
      this.formFor = wanted;
      this.build(form, this.textIsDesign);
    }
    const answer = await post("verdict", designCall());
    if (outdated()) return;
    this.results.showVerdict(answer);
    markProblems(this.fields, answer.problems ?? []);
    showDefaults(this.fields, answer.defaults);
    showFilesRead(this.fields, answer.files);
  }

  showUnusable(answer) {
    if (!answer.offline || !this.isBuilt) this.build(null);
    this.results.showVerdict(answer);
  }

  build(form, keepText = false) {
    if (!form) session.view.tab = "text";
    this.form = form;
    this.family = this.families.find(({ id }) => id === form?.family);
    this.fields.inert = false;
    keepingFocus(this.fields, () =>
      fill(this.fields, form ? buildForm(form) : el("p", { class: "unusable" }, say("text_faulty"))),
    );
    helpBar.hidden = !form;
    this.results.build(form, this.family?.versions ?? [], keepText);
    if (!this.isBuilt) this.results.outdate();
    this.isBuilt = true;
    this.buildTools();
  }

  buildTools() {
    const { form, family } = this;
    const versions = family?.versions.map(({ id, title, standing }) => [id, `${title} · ${standing}`]);
    const switchTo = (id) => change(null, () => (session.design.ruleset = id));
    const chosen = versions?.some(([id]) => id === session.design.ruleset) ? session.design.ruleset : form?.id;
    const chooser =
      family && select(versions, chosen, switchTo, { "data-at": "ruleset", disabled: session.draft !== null });
    const hasFiles = session.draft === null && Object.keys(filesInUse()).length > 0;
    const tools = [
      el("h1", {}, family?.title ?? session.name),
      family && labelled(say("version"), chooser),
      el("span", { class: "gap" }),
      button(say("undo"), undo, { "data-at": "undo", disabled: !canUndo() }),
      button(say("save"), (event) => this.save("yaml", event), { "data-at": "save" }),
      hasFiles && button(say("save_zip"), (event) => this.save("zip", event), { "data-at": "zip" }),
    ];
    keepingFocus(this.tools, () => fill(this.tools, tools));
    document.title = `${fileStem()} · codecheck`;
  }

  save(format, event) {
    const name = fileStem();
    if (session.draft !== null) return download(new Blob([session.draft]), `${name}.yaml`);
    downloadFrom(
      "save",
      { ...designCall(), source: session.source, format, name },
      `${name}.${format}`,
      event.currentTarget,
    );
  }
}
