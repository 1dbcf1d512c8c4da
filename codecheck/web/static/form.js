// The form, from the server's description of a ruleset.

import { el, fill, newId, say, symbol } from "./dom.js";
import { originField, placeIn, plainField, removeButton, slot, unknownSpec, valueField } from "./fields.js";
import { tableInput } from "./grid.js";
import { itemOf, session } from "./session.js";
import { isFilled } from "./values.js";

const PROJECT_FIELDS = ["name", "author", "date"];

const unfolded = new Set();

/** Like a spreadsheet's status bar: it tells all about the field that has the focus, and moves nothing. */
export const helpBar = el("div", { id: "page-help", "aria-hidden": "true" });

function describe(field, spec) {
  const need = spec.read && !spec.default && say(spec.required ? "required" : "optional");
  const facts = [need, spec.facts].filter(Boolean).join(" · ");
  field.setAttribute("aria-description", [spec.unit_label, facts, spec.note].filter(Boolean).join(". "));
  field.addEventListener("focus", () => {
    const unit = spec.unit_label && ` [${spec.unit_label}]`;
    const first = el("p", {}, el("strong", {}, spec.title), unit, " ", el("code", {}, spec.name), " ", facts);
    fill(helpBar, first, spec.note && el("p", {}, spec.note));
  });
  return field;
}

function inputRow(spec) {
  const [place, id] = [placeIn("inputs", spec.name), newId()];
  const isSymbol = spec.kind === "number";
  return el(
    "div",
    { class: `row ${spec.kind}` },
    el("span", {}, isSymbol && symbol(spec.symbol)),
    el("label", { for: id, class: spec.required && spec.read && "required" }, spec.title),
    describe(valueField(spec, place, { id }), spec),
    isSymbol && el("span", { class: "unit" }, spec.unit_label),
    spec.read
      ? originField(place, `${say("origin")}: ${spec.title}`)
      : removeButton(spec.name, () => place.set(undefined)),
    slot(place.at),
  );
}

function textRow(title, place, removable) {
  const id = newId();
  const remove = removable && removeButton(title, () => place.set(undefined));
  return el(
    "div",
    { class: "row wide" },
    el("label", { for: id }, title),
    plainField(place, { id }),
    remove,
    slot(place.at),
  );
}

function fold(key, summary, isInUse, ...content) {
  const details = el("details", { open: isInUse || unfolded.has(key) }, el("summary", {}, summary), content);
  details.addEventListener("toggle", () => (details.open ? unfolded.add(key) : unfolded.delete(key)));
  return details;
}

function section(title, content, withColumns = false) {
  const columns = withColumns && ["value", "origin"].map((key) => el("span", { "aria-hidden": "true" }, say(key)));
  return el("section", {}, el("header", {}, el("h2", {}, title), columns), content);
}

const keysOf = (name) => Object.keys(session.design[name] ?? {});
const isGiven = (spec) => isFilled(itemOf("inputs", spec.name));

function project() {
  const others = keysOf("project").filter((key) => !PROJECT_FIELDS.includes(key));
  return section(say("project"), [
    PROJECT_FIELDS.map((key) => textRow(say(`project_${key}`), placeIn("project", key))),
    others.map((key) => textRow(key, placeIn("project", key), true)),
  ]);
}

function elsewhere(form) {
  const others = keysOf("elsewhere").filter((name) => !form.checks.some((check) => check.name === name));
  const rows = [
    form.checks.map(({ name, title }) => textRow(title, placeIn("elsewhere", name))),
    others.map((name) => textRow(name, placeIn("elsewhere", name), true)),
  ];
  const hint = el("p", { class: "hint" }, say("elsewhere_hint"));
  const folded = fold("elsewhere", el("h2", {}, say("elsewhere")), keysOf("elsewhere").length > 0, hint, rows);
  return el("section", { class: "elsewhere" }, folded);
}

export function buildForm(form) {
  const input = (spec) => (spec.kind === "table" ? tableInput(spec, form, describe) : inputRow(spec));
  const groups = form.groups.map(({ id, title }) => {
    const members = form.inputs.filter((spec) => spec.read && spec.group === id);
    const rare = members.filter((spec) => spec.rare);
    const folded =
      rare.length && fold(`rare ${id}`, say("rare", { count: rare.length }), rare.some(isGiven), rare.map(input));
    return (
      members.length &&
      section(title, [members.filter((spec) => !spec.rare).map(input), folded], members[0].kind !== "table")
    );
  });
  const unknown = keysOf("inputs").filter((name) => !form.inputs.some((spec) => spec.name === name));
  const unread = [...form.inputs.filter((spec) => !spec.read && isGiven(spec)), ...unknown.map(unknownSpec)];
  fill(helpBar, el("p", {}, say("help")));
  return [project(), groups, unread.length && section(say("unread"), unread.map(input)), elsewhere(form)];
}
