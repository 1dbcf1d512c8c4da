// One field, for an input, a cell or a claim; its errors; and moving between fields as in a spreadsheet.

import { button, el, fieldAt, fill, newId, notify, say, select } from "./dom.js";
import { cellsOf } from "./paste.js";
import { attach, change, itemOf, put } from "./session.js";
import {
  asText,
  folded,
  isBare,
  originOf,
  shown,
  textOf,
  twoWayNumber,
  withOrigin,
  withUnit,
  withValue,
} from "./values.js";

/** A place in the design: its path `at`, and how to `get` and `set` its item. */
export const placeIn = (section, name) => ({
  at: `${section}.${name}`,
  get: () => itemOf(section, name),
  set: (item) => put(section, name, item),
});

/** For what the ruleset does not know. */
export const unknownSpec = (name) => ({ name, title: name, kind: "text", unit: "", words: [], symbol: { base: name } });

export function textField(value, oninput, attributes = {}) {
  const field = el("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });
  field.value = value;
  field.addEventListener("input", () => oninput(field.value));
  return field;
}

function choiceField(spec, place, attributes) {
  const text = textOf(place.get());
  const meant = (option) => [option.value, ...option.words].some((word) => folded(word) === folded(text));
  const chosen = (spec.options.find((option) => option.value === text) ?? spec.options.find(meant))?.value;
  const options = [["", spec.default ? `(${spec.default})` : ""], ...spec.options.map((one) => [one.value, one.title])];
  if (text && !chosen) options.push([text, text]);
  const take = (value) => change(null, () => place.set(withValue(place.get(), value)));
  return select(options, chosen ?? text, take, attributes);
}

export function valueField(spec, place, attributes = {}) {
  const own = { "data-at": place.at, "data-column": "value", "aria-required": spec.required && "true", ...attributes };
  if (spec.options?.length) return choiceField(spec, place, own);
  const formula = spec.default_is_formula && (spec.default.length > 12 ? say("formula") : `= ${spec.default}`);
  const take = (typed) => {
    change(place.at, () => place.set(withValue(place.get(), withUnit(typed, spec.unit))));
    field.classList.toggle("own-unit", Boolean(typed.trim()) && !isBare(typed));
  };
  const field = textField(shown(place.get(), spec.unit), take, { placeholder: formula || spec.default, ...own });
  if (formula) field.dataset.formula = formula;
  field.classList.toggle("number", spec.kind === "number");
  field.classList.toggle("own-unit", Boolean(field.value) && field.value === textOf(place.get()));
  return field;
}

/** A default that is a formula shows what it came to, where the calculation used it. */
export function showDefaults(root, defaults = {}) {
  for (const field of root.querySelectorAll("[data-formula]")) {
    field.placeholder = defaults[field.dataset.at] ?? field.dataset.formula;
  }
}

export function originField(place, label, attributes = {}) {
  const at = `${place.at}.from`;
  const take = (typed) => change(at, () => place.set(withOrigin(place.get(), typed)));
  const own = {
    class: "origin",
    placeholder: say("origin"),
    "data-at": at,
    "data-column": "origin",
    "aria-label": label,
    ...attributes,
  };
  const field = textField(originOf(place.get()), take, own);
  field.addEventListener("pointerenter", () => (field.title = field.value));
  return field;
}

export function plainField(place, attributes = {}) {
  const take = (typed) => change(place.at, () => place.set(typed.trim() || undefined));
  return textField(asText(place.get()), take, { "data-at": place.at, "data-column": "value", ...attributes });
}

export function removeButton(name, remove) {
  const label = say("remove", { name });
  return button("×", () => change(null, remove, "whole"), { class: "icon", "aria-label": label, title: label });
}

/** `refer` is given the names of the files once they are stored. */
export const uploading = (refer) => (chosen) => attach(chosen, () => refer(chosen.map((file) => file.name)));

/** Where the errors of the field `at`, and of all fields below it, are written. */
export const slot = (at) => el("div", { class: "slot", id: newId(), "data-slot": at });

function slotFor(root, at) {
  for (const parts = at.split("."); parts.length; parts.pop()) {
    const found = root.querySelector(`[data-slot="${CSS.escape(parts.join("."))}"]`);
    if (found) return found;
  }
  return null;
}

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

/** A message about a cell says which row, if it does not do so itself. */
export function problemText({ at, text }) {
  const row = at.match(/^inputs\.[^.]+\.(\d+)\./)?.[1];
  const label = row && say("row", { number: row });
  return label && !text.includes(label) ? `${label}, ${text}` : text;
}

export function markProblems(root, problems) {
  for (const field of root.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-describedby");
    field.classList.remove("missing");
  }
  for (const one of root.querySelectorAll(".slot")) fill(one);
  for (const problem of problems) {
    const [field, place] = [fieldAt(root, problem.at), slotFor(root, problem.at)];
    if (!place) continue;
    unfold(place);
    field?.setAttribute("aria-invalid", "true");
    field?.setAttribute("aria-describedby", place.id);
    field?.classList.toggle("missing", Boolean(problem.missing));
    if (place.childElementCount < 8 && !(problem.missing && field)) {
      place.append(el("p", { class: problem.missing ? "caution" : "error" }, problemText(problem)));
    }
  }
  for (const field of root.querySelectorAll("input.number[data-at]:not([aria-invalid])")) {
    const number = twoWayNumber(field.value.trim());
    const place = number && slotFor(root, field.dataset.at);
    if (place && place.childElementCount < 3) place.append(el("p", { class: "caution" }, say("decimal", { number })));
  }
}

/** False if the page has no field for it. */
export function goTo(at) {
  const place = slotFor(document, at);
  const field = fieldAt(document, at) ?? place?.parentElement.querySelector("input:not([hidden]), select, button");
  if (!field) return false;
  unfold(field);
  field.focus({ preventScroll: true });
  field.scrollIntoView({ block: "center" });
  return true;
}

/**
 * Enter and the arrows move up and down a column of fields; in a table, the arrows also move sideways. On a list of
 * choices they move too, or passing through would change it: Space and Alt+Down open it.
 */
export function moveOnKey(event) {
  const { key, target, shiftKey } = event;
  if (!target.dataset.column || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  const isText = target instanceof HTMLInputElement;
  const whole = isText && target.selectionEnd - target.selectionStart === target.value.length;
  const down = key === "Enter" ? (shiftKey ? -1 : 1) : !shiftKey && { ArrowUp: -1, ArrowDown: 1 }[key];
  const left = key === "ArrowLeft" && (!isText || whole || target.selectionEnd === 0);
  const right = key === "ArrowRight" && (!isText || whole || target.selectionStart === target.value.length);
  const grid = target.closest(".grid");
  let among;
  if (down)
    among = (grid ?? event.currentTarget).querySelectorAll(`[data-column="${CSS.escape(target.dataset.column)}"]`);
  else if (grid && !shiftKey && (left || right)) among = target.closest("tr").querySelectorAll("[data-column]");
  else return;
  const visible = [...among].filter((field) => field.checkVisibility());
  const next = visible[visible.indexOf(target) + (down || (left ? -1 : 1))];
  if (next || !isText) event.preventDefault();
  next?.focus();
  next?.select?.();
}

/** A browser would join the cells 25 and 400 into "25 400", which reads as one number. */
export function refuseSeveralCells(event) {
  if (event.defaultPrevented || !event.target.classList?.contains("number")) return;
  if (cellsOf(event.clipboardData.getData("text/plain")).flat().filter(Boolean).length > 1) {
    event.preventDefault();
    notify(say("paste_single"));
  }
}
