// The tabs beside the form. Each has `controls`, and a `call` for its report or a text that says what is lacking.
// They are given the form, the family's versions, their own `view`, and `choose` to change that.

import { claimControls } from "./claims.js";
import { checkbox, el, labelled, say, select } from "./dom.js";
import { SIZING, sweepControls, variations } from "./sweep.js";

const choices = (...controls) => el("div", { class: "choices" }, controls);

/** A name that was chosen under another version counts only if this one has it too. */
const known = (form, name) => ([...form.checks, ...form.results].some((one) => one.name === name) ? name : null);

function resultChooser(label, blank, { form, view, choose }, results = form.results) {
  const options = [
    ["", blank],
    [say("checks"), form.checks.map(({ name, title }) => [name, title])],
    [say("results"), results.map(({ name, title }) => [name, `${title} (${name})`])],
  ];
  return labelled(
    label,
    select(options, view.explain ?? "", (explain) => choose({ explain }), { "data-at": "explain" }),
  );
}

const ticked = ({ versions, view }, atFirst) =>
  versions.map(({ id }) => id).filter((id) => (view.versions ?? atFirst).includes(id));

function versionBoxes(context, atFirst) {
  const toggle = (id) => (on) => {
    const others = ticked(context, atFirst).filter((other) => other !== id);
    context.choose({ versions: on ? [...others, id] : others });
  };
  const boxes = context.versions.map(({ id, title }) =>
    checkbox(title, ticked(context, atFirst).includes(id), toggle(id)),
  );
  return el(
    "div",
    { class: "choices", role: "group", "aria-label": say("versions") },
    el("span", { class: "lead" }, say("versions")),
    boxes,
  );
}

const all = ({ versions }) => versions.map(({ id }) => id);

function changes({ form, versions }) {
  const own = versions.findIndex(({ id }) => id === form.id);
  const pair = (index) => [versions[Math.min(index, own)], versions[Math.max(index, own)]];
  return versions.map(({ id }, index) => ({ id, pair: pair(index) })).filter(({ id }) => id !== form.id);
}

export const TABS = {
  verdict: {},
  report: {
    controls: (context) => choices(resultChooser(say("derive"), say("whole_report"), context)),
    call: ({ form, view }) => ({ kind: "check", explain: known(form, view.explain) }),
  },
  compare: {
    controls(context) {
      const numeric = context.form.results.filter(({ kind }) => kind === "number");
      return [
        versionBoxes(context, all(context)),
        choices(resultChooser(say("explain"), say("governing"), context, numeric)),
      ];
    },
    call(context) {
      const rulesets = ticked(context, all(context));
      if (rulesets.length < 2) return say("choose_versions");
      return { kind: "compare", rulesets, explain: known(context.form, context.view.explain) };
    },
  },
  sweep: {
    followsDesign: true,
    controls: (context) => [
      sweepControls(context.form, context.view, context.choose),
      versionBoxes(context, [context.form.id]),
    ],
    call(context) {
      const { form, view } = context;
      const [vary, rulesets] = [variations(form, view), ticked(context, [form.id])];
      if (!vary || !rulesets.length) return say(vary ? "choose_version" : "choose_range");
      const show = [known(form, view.show)].filter(Boolean);
      return { kind: view.show === SIZING ? "size" : "sweep", vary, rulesets, show };
    },
  },
  audit: {
    controls: claimControls,
    call: ({ hasClaims, view }) => (hasClaims ? { kind: "audit", tolerance: view.tolerance?.trim() || null } : ""),
  },
  rules: {
    ignoresDesign: true,
    controls(context) {
      const title = ([old, newer]) => say("changes", { old: old.title, new: newer.title });
      const options = [["", say("rule_book")], ...changes(context).map(({ id, pair }) => [id, title(pair)])];
      const chooser = select(options, context.view.other ?? "", (other) => context.choose({ other }), {
        "data-at": "other",
      });
      return choices(labelled(say("derive"), chooser));
    },
    call(context) {
      const chosen = changes(context).find(({ id }) => id === context.view.other);
      return chosen ? { kind: "diff", rulesets: chosen.pair.map(({ id }) => id) } : { kind: "show" };
    },
  },
  text: {},
};
