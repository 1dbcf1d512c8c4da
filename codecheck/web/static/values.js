// Between what a field shows and what the design holds. An item is a text, or `{value, from, unit}`.

const BARE =
  /^[-+−–]?\s*[\d.,][\d.,\s'’_]*(?:[eE][-+−]?\d+|\s*[x×*·]\s*10(?:(?:\^|\*\*)[-+−]?\d+|[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?$/;

export const isMapping = (item) => typeof item === "object" && item !== null && !Array.isArray(item);
export const valueOf = (item) => (isMapping(item) && "value" in item ? item.value : item) ?? null;
export const originOf = (item) => (isMapping(item) && asText(item.from)) || "";
export const isBare = (text) => BARE.test(text.trim());
export const folded = (text) => text.toLowerCase().replace(/[\s_,-]+/g, "");

/** What has the wrong shape for a field is shown as it is, with the server's error beside it. */
export const asText = (value) => (value == null ? "" : typeof value === "string" ? value : JSON.stringify(value));

export function isFilled(item) {
  if (item == null || item === "") return false;
  return typeof item === "string" || Object.values(item).some(isFilled);
}

export function textOf(item) {
  const text = asText(valueOf(item));
  return text && isMapping(item) && item.unit ? `${text} ${asText(item.unit)}` : text;
}

/** The number alone, if its unit is the one that stands beside the field. */
export function shown(item, unit) {
  const text = textOf(item);
  const number = text.slice(0, -unit.length).trim();
  return unit && text.endsWith(unit) && isBare(number) ? number : text;
}

export function withUnit(typed, unit) {
  const text = typed.trim();
  return unit && isBare(text) ? `${text} ${unit}` : text;
}

const joined = (value, from) => (from ? { value, from } : (value ?? undefined));

export const withValue = (item, value) => joined(value === "" ? null : value, originOf(item));

export function withOrigin(item, from) {
  return joined(isMapping(item) && item.unit ? textOf(item) : valueOf(item), from.trim());
}

/** The number in `1.250 kN` or `1,250`, which one reader takes for a thousand times what another does. */
export const twoWayNumber = (text) => text.match(/^[-+−]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])/)?.[0];

export const lastName = (reference) =>
  reference
    .replace(/(\.xls[xm])#.*$/i, "$1")
    .split(/[\\/]/)
    .pop();

/** The names in `layers.csv` or `[S12.gef, S13.xml]`; none for rows. */
export function fileNames(item) {
  const parts = [valueOf(item)].flat();
  return parts.every((part) => typeof part === "string") ? parts : [];
}

/** Gives the inputs of an example decimal commas, unless that would make any number of it ambiguous. */
export function useDecimalCommas(design, form) {
  const cells = form.inputs.flatMap((input) => {
    const rows = valueOf(design.inputs[input.name]);
    if (input.kind !== "table") return [[design.inputs, input]];
    return Array.isArray(rows) ? rows.filter(isMapping).flatMap((row) => input.columns.map((one) => [row, one])) : [];
  });
  const numbers = cells.filter(([holder, { kind, name }]) => kind === "number" && isFilled(holder[name]));
  if (design.claims || numbers.some(([holder, { name }]) => twoWayNumber(textOf(holder[name])))) return;
  for (const [holder, { name }] of numbers) {
    holder[name] = withValue(holder[name], textOf(holder[name]).replace(/(?<=\d)\.(?=\d)/, ","));
  }
}
