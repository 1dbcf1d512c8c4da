// Rows from a spreadsheet's clipboard.

import { say } from "./dom.js";
import { folded, isBare, isFilled, withUnit, withValue } from "./values.js";

/** Cells are split by tabs. A spreadsheet puts quotes round one that holds a line break. */
export function cellsOf(text) {
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(cell)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
    if (!end) break;
  }
  while (rows.length && !rows.at(-1).some(Boolean)) rows.pop();
  return rows;
}

function headingOf(text, columns) {
  const [, name = text, unit] = text.match(/^(.*?)\s*[[(](.*)[\])]$/) ?? [];
  const exactly = (words) => columns.find((column) => column.name === words);
  const alike = (words) => {
    const found = columns.filter((column) =>
      [column.name, ...column.words].some((one) => folded(one) === folded(words)),
    );
    return found.length === 1 ? found[0] : undefined;
  };
  const whole = exactly(text) ?? alike(text);
  return whole ? { column: whole } : { column: exactly(name) ?? alike(name), text, unit };
}

function headedRows(cells, columns) {
  const headings = cells[0].map((text) => headingOf(text, columns));
  if (cells[0].some(isBare) || !headings.some(({ column }) => column)) return null;
  const below = cells[1] ?? [];
  const underNumbers = below.filter((text, index) => text && headings[index]?.column?.kind === "number");
  const hasUnits = underNumbers.length > 0 && underNumbers.every((text) => !/^[-+−]?[.,]?\d/.test(text));
  const names = headings.map(({ column, text }, index) => column?.name ?? (text || `(${index + 1})`));
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice) return { refusal: say("paste_twice", { name: twice }) };
  const entry = (text, index) => {
    const { column, unit } = headings[index] ?? {};
    const own = unit ?? ((hasUnits && below[index]?.replace(/^[[(]|[\])]$/g, "")) || column?.unit);
    const name = names[index] ?? `(${index + 1})`;
    return [name, column?.kind === "number" ? withUnit(text, own === "-" ? "" : own) : text];
  };
  const rows = cells
    .slice(hasUnits ? 2 : 1)
    .map((row) => Object.fromEntries(row.map(entry).filter(([, text]) => text)));
  const filled = rows.filter(isFilled);
  return { rows: filled, count: filled.length };
}

/**
 * The table's rows after a paste, or a `refusal`. Rows under headings replace the table, and a heading's unit holds
 * for its column. Others are written over the columns in `room`, from row `first` on.
 */
export function pasted(cells, table, rows, first, room) {
  const headed = headedRows(cells, table.columns);
  if (headed) return headed;
  const width = cells.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (width > room.length) return { refusal: say("paste_wide", { found: width, room: room.length }) };
  const result = structuredClone(rows);
  cells.forEach((texts, offset) => {
    const row = (result[first + offset] ??= {});
    texts.slice(0, room.length).forEach((text, index) => {
      const { name, unit } = room[index];
      row[name] = withValue(row[name], withUnit(text, unit));
      if (row[name] === undefined) delete row[name];
    });
  });
  return { rows: Array.from(result, (row) => row ?? {}), count: cells.length };
}
