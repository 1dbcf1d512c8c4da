// The choices of a sweep: one or two inputs, their ranges, and what to show.

import { language } from "./api.js";
import { el, labelled, say, select } from "./dom.js";
import { textField } from "./fields.js";
import { itemOf } from "./session.js";
import { isBare, isFilled, isMapping, shown, valueOf, withUnit } from "./values.js";

const MAX_ROWS_OFFERED = 20;
export const SIZING = ":size";

/** By group: each input and cell that can be varied, with the item that the design has for it. */
function targets(form) {
  const canVary = (spec) => spec.read && spec.kind !== "text";
  const ofInput = (spec) => {
    const item = itemOf("inputs", spec.name);
    if (spec.kind !== "table") return [{ name: spec.name, title: `${spec.title} (${spec.name})`, spec, item }];
    const rows = valueOf(item);
    if (!Array.isArray(rows) || !rows.every(isMapping) || rows.length > MAX_ROWS_OFFERED) return [];
    return rows.flatMap((row, index) =>
      spec.columns
        .filter((column) => canVary(column) && isFilled(row[column.name]))
        .map((column) => {
          const title = `${spec.title}, ${say("row", { number: index + 1 })}: ${column.title}`;
          return { name: `${spec.name}.${index + 1}.${column.name}`, title, spec: column, item: row[column.name] };
        }),
    );
  };
  const groups = form.groups.map(({ id, title }) => [
    title,
    form.inputs.filter((one) => one.group === id && canVary(one)).flatMap(ofInput),
  ]);
  return groups.filter(([, members]) => members.length);
}

const targetNamed = (form, name) =>
  targets(form)
    .flatMap(([, members]) => members)
    .find((one) => one.name === name);

/** Something to start from: half to one and a half times the present value. */
function suggestedRange(target) {
  const text = target ? shown(target.item, target.spec.unit) || target.spec.default : "";
  const value = isBare(text) ? Number(text.replace(",", ".")) : 0;
  if (!value) return { from: "", to: "" };
  const written = (number) => String(target.spec.whole ? Math.round(number) : Number(number.toPrecision(2)));
  const [from, to] = [value * 0.5, value * 1.5].sort((a, b) => a - b).map(written);
  return language() === "nl" ? { from: from.replace(".", ","), to: to.replace(".", ",") } : { from, to };
}

function axisControls(form, view, key, choose) {
  const axis = view[key] ?? {};
  const target = targetNamed(form, axis.name);
  const options = targets(form).map(([title, members]) => [title, members.map((one) => [one.name, one.title])]);
  const pick = (name) => choose({ [key]: { name, ...suggestedRange(targetNamed(form, name)) } }, true);
  const none = ["", key === "first" ? "" : say("nothing_else")];
  const chooser = select([none, ...options], axis.name ?? "", pick, { "data-at": `sweep.${key}` });
  const end = (side) => {
    const take = (text) => choose({ [key]: { ...view[key], [side]: text } });
    return labelled(say(side), textField(axis[side], take, { class: "number", "data-at": `sweep.${key}.${side}` }));
  };
  const range = target?.spec.kind === "number" && [end("from"), end("to"), target.spec.unit_label];
  return el("div", { class: "choices" }, labelled(say(key === "first" ? "vary" : "vary_also"), chooser), range);
}

export function sweepControls(form, view, choose) {
  const numeric = form.results.filter(({ kind }) => kind === "number");
  const options = [
    ["", say("highest")],
    [SIZING, say("where_passes")],
    [say("checks"), form.checks.map(({ name, title }) => [name, title])],
    [say("results"), numeric.map(({ name, title }) => [name, `${title} (${name})`])],
  ];
  const shows = select(options, view.show ?? "", (show) => choose({ show }, true), { "data-at": "sweep.show" });
  return [
    axisControls(form, view, "first", choose),
    view.show !== SIZING && axisControls(form, view, "second", choose),
    el("div", { class: "choices" }, labelled(say("derive"), shows)),
  ];
}

/** As the command's `--vary` takes them; null while a range is unfinished. */
export function variations(form, view) {
  const axes = [view.first, view.show !== SIZING && view.second];
  const chosen = axes.map((axis) => [axis, axis && targetNamed(form, axis.name)]).filter(([, target]) => target);
  const texts = chosen.map(([{ name, from, to }, { spec }]) => {
    if (spec.kind !== "number") return name;
    return from.trim() && to.trim() && `${name}=${withUnit(from, spec.unit)}..${withUnit(to, spec.unit)}`;
  });
  return texts.length && texts.every(Boolean) ? texts : null;
}
