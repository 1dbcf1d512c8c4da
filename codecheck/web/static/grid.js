// A table input: typed or pasted rows, or files.

import { button, el, filePicker, keepingFocus, fill, notify, say, symbol } from "./dom.js";
import { originField, placeIn, removeButton, slot, unknownSpec, uploading, valueField } from "./fields.js";
import { cellsOf, pasted } from "./paste.js";
import { change } from "./session.js";
import { asText, fileNames, isFilled, isMapping, lastName, originOf, valueOf, withValue } from "./values.js";

const ROWS_AT_FIRST = 60;

/** By the table's name, so that they hold when the form is built anew. */
const widened = new Set();
const lengthened = new Set();

class Table {
  constructor(spec, form, describe) {
    Object.assign(this, { spec, form, describe, place: placeIn("inputs", spec.name) });
    this.content = el("div");
    this.build();
  }

  get rows() {
    const value = valueOf(this.place.get());
    return Array.isArray(value) && value.every(isMapping) ? value : [];
  }

  /** Within a `change`. Empty rows at the end are no rows. */
  store(rows) {
    const kept = rows.slice(0, rows.findLastIndex(isFilled) + 1);
    this.place.set(withValue(this.place.get(), kept.length ? kept : null));
  }

  build() {
    const [item, { spec }] = [this.place.get(), this];
    const value = valueOf(item);
    const isTyped = value === null || (Array.isArray(value) && value.every(isMapping));
    const upload = filePicker(
      say(spec.sounding_endings.length ? "upload_cpt" : "upload_table"),
      [...spec.sounding_endings, ...this.form.sheet_endings],
      spec.several_files,
      uploading((names) => this.refer(names)),
      { "data-at": `${this.place.at}:upload` },
    );
    const origin = originField(this.place, `${say("origin")}: ${spec.title}`);
    const body = isTyped ? this.grid() : this.files(value);
    const clear = button(say("clear"), () => change(null, () => this.place.set(undefined), "whole"), {
      class: "clear",
    });
    const tools = el("div", { class: "tools" }, upload, isTyped && this.moreButtons(), clear, origin);
    keepingFocus(this.content, () => fill(this.content, body, tools));
  }

  /** A file that the design names already, perhaps with its folder or worksheet, stays named so. */
  refer(names) {
    const before = fileNames(this.place.get());
    const added = names.filter((name) => !before.some((old) => lastName(old).toLowerCase() === name.toLowerCase()));
    const all = this.spec.several_files || !added.length ? [...before, ...added] : added;
    this.place.set(withValue(this.place.get(), all.length === 1 ? all[0] : all));
  }

  files(value) {
    const parts = [value].flat();
    const without = (index) => () => {
      const rest = parts.toSpliced(index, 1);
      this.place.set(withValue(this.place.get(), rest.length ? rest : null));
    };
    const chips = parts.map((part, index) => el("li", {}, asText(part), removeButton(asText(part), without(index))));
    return [el("ul", { class: "files" }, chips), el("div", { class: "hint", "data-files": this.spec.name })];
  }

  grid() {
    const { rows, spec } = this;
    const used = new Set(rows.flatMap(Object.keys));
    const wanted = (column) => used.has(column.name) || (column.read && (!column.rare || widened.has(spec.name)));
    const unknown = [...used].filter((name) => !spec.columns.some((column) => column.name === name));
    this.columns = [...spec.columns.filter(wanted), ...unknown.map(unknownSpec)];
    this.isCut = rows.length > ROWS_AT_FIRST && !lengthened.has(spec.name);
    const length = this.isCut ? ROWS_AT_FIRST : rows.length + 1;
    this.body = el(
      "tbody",
      {},
      Array.from({ length }, (_, index) => this.row(index)),
    );
    const heading = el(
      "tr",
      {},
      el("td"),
      this.columns.map((column) => this.heading(column)),
      el("td"),
    );
    const table = el("table", { class: "grid", "aria-label": spec.title }, el("thead", {}, heading), this.body);
    table.addEventListener("rows", (event) => this.paste(event));
    return [el("div", { class: "scrolls" }, table), !rows.length && el("p", { class: "hint" }, say("paste_hint"))];
  }

  heading(column) {
    const sign = column.symbol.base.length <= 3 && symbol(column.symbol);
    const unit = column.unit_label && el("span", { class: "unit" }, ` [${column.unit_label}]`);
    const withoutColumn = () => this.store(this.rows.map(({ [column.name]: _, ...others }) => others));
    const remove = !column.read && removeButton(column.name, withoutColumn);
    const title = el("span", { class: column.required ? "meaning required" : "meaning" }, column.title);
    return el("th", { scope: "col", title: `${column.title} (${column.name})` }, title, sign, unit, remove);
  }

  row(index) {
    const number = index + 1;
    const cell = (column, position) => {
      const place = {
        at: `${this.place.at}.${number}.${column.name}`,
        get: () => this.rows[index]?.[column.name],
        set: (item) => this.setCell(index, column.name, item),
      };
      const label = `${column.title}, ${say("row", { number })}`;
      const field = valueField(column, place, { "data-column": `cell-${position}`, "aria-label": label });
      Object.assign(field, { cell: [index, position], title: originOf(place.get()) });
      return el("td", {}, this.describe(field, column));
    };
    const label = say("insert_row", { number });
    const insert = () => change(null, () => this.store(this.rows.toSpliced(index, 0, {})), "whole");
    const actions = [
      button("+", insert, { class: "icon", "aria-label": label, title: label }),
      removeButton(say("row", { number }), () => this.store(this.rows.toSpliced(index, 1))),
    ];
    actions.forEach((action, place) => (action.dataset.at = `${this.place.at}.${number}:${place}`));
    const cells = this.columns.map(cell);
    return el("tr", {}, el("th", { scope: "row" }, `${number}`), cells, el("td", { class: "actions" }, actions));
  }

  /** There is always an empty row below the last, to type on in. */
  setCell(index, name, item) {
    const rows = Array.from({ length: Math.max(this.rows.length, index + 1) }, (_, at) => this.rows[at] ?? {});
    rows[index][name] = item;
    if (item === undefined) delete rows[index][name];
    this.store(rows);
    if (index === this.body.rows.length - 1 && !this.isCut) this.body.append(this.row(index + 1));
  }

  moreButtons() {
    const { spec } = this;
    const show = (set) => () => (set.add(spec.name), this.build());
    const hidden = spec.columns.some((column) => column.read && !this.columns.includes(column));
    return [
      hidden && button(say("more_columns"), show(widened)),
      this.isCut && button(say("all_rows", { count: this.rows.length }), show(lengthened)),
    ];
  }

  paste({ target, detail: cells }) {
    const [first, position] = target.cell;
    const result = pasted(cells, this.spec, this.rows, first, this.columns.slice(position));
    if (result.refusal) return notify(result.refusal);
    change(null, () => this.store(result.rows), "whole");
    notify(say("pasted", { count: result.count }), { fault: false });
  }
}

// On the document, because a list of choices that has the focus gets no paste event of its own.
document.addEventListener(
  "paste",
  (event) => {
    const field = document.activeElement;
    if (!field?.cell) return;
    const cells = cellsOf(event.clipboardData.getData("text/plain"));
    if (cells.flat().length < (field instanceof HTMLSelectElement ? 1 : 2)) return;
    event.preventDefault();
    field.dispatchEvent(new CustomEvent("rows", { detail: cells, bubbles: true }));
  },
  { capture: true },
);

/** `describe` ties a field to the help of its column. */
export function tableInput(spec, form, describe) {
  const table = new Table(spec, form, describe);
  const title = el("h3", {}, el("span", { class: spec.required && spec.read && "required" }, spec.title));
  const note = spec.note && el("p", { class: "hint" }, spec.note);
  return el("div", { class: "table-input", "data-table": spec.name }, title, note, table.content, slot(table.place.at));
}

export function showFilesRead(root, files = {}) {
  for (const place of root.querySelectorAll("[data-files]")) {
    const read = files[place.dataset.files];
    const lines = read ? [say("rows_read", { count: read.rows }), ...read.notes] : [];
    fill(
      place,
      lines.map((line) => el("p", {}, line)),
    );
  }
}
