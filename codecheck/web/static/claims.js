// The submitter's figures, typed beside the results.

import { checkbox, el, filePicker, fill, labelled, newId, say, setMarkup, symbol } from "./dom.js";
import {
  moveOnKey,
  originField,
  placeIn,
  removeButton,
  slot,
  textField,
  unknownSpec,
  uploading,
  valueField,
} from "./fields.js";
import { itemOf, session } from "./session.js";
import { asText, folded, isFilled, isMapping } from "./values.js";

function claimRow(spec, isKnown = true) {
  const [place, id] = [placeIn("claims", spec.name), newId()];
  return el(
    "div",
    {
      class: `row claim ${spec.kind}`,
      "data-claim": spec.name,
      "data-words": folded([spec.name, spec.title, ...spec.words].join()),
    },
    el("span", {}, spec.kind === "number" && symbol(spec.symbol)),
    el("label", { for: id, title: spec.name }, spec.title),
    el("span", { class: "computed", "data-source": spec.kind === "status" ? "statuses" : "values" }),
    valueField(spec, place, { id }),
    spec.kind === "number" && el("span", { class: "unit" }, spec.unit_label),
    isKnown
      ? originField(place, `${say("found_at")}: ${spec.title}`)
      : removeButton(spec.name, () => place.set(undefined)),
    el("span", { class: "finding" }),
    slot(place.at),
  );
}

function claimTable(form, view, remember) {
  const known = new Set([...form.results, ...form.checks].map(({ name }) => name));
  const others = Object.keys(session.design.claims ?? {}).filter((name) => !known.has(name));
  const asClaim = (check) => ({ ...unknownSpec(check.name), ...check, kind: "status" });
  const groups = [
    [say("other_claims"), others.map((name) => claimRow(unknownSpec(name), false))],
    ...form.groups.map(({ id, title }) => [
      title,
      form.results.filter(({ group }) => group === id).map((one) => claimRow(one)),
    ]),
    [say("check_claims"), form.checks.map((check) => claimRow(asClaim(check)))],
  ];
  const headings = ["computed", "claimed", "found_at"].map((key) => el("span", { class: key }, say(key)));
  const table = el(
    "div",
    { class: "claims", onkeydown: moveOnKey },
    el("div", { class: "row claim headings", "aria-hidden": "true" }, headings),
    groups.map(([title, rows]) => rows.length && el("section", {}, el("h3", {}, title), rows)),
  );
  const narrow = () => {
    for (const row of table.querySelectorAll("[data-claim]")) {
      const unclaimed = view.onlyClaimed && !isFilled(itemOf("claims", row.dataset.claim));
      row.hidden = unclaimed || !row.dataset.words.includes(folded(search.value));
    }
  };
  const search = textField("", narrow, { type: "search", placeholder: say("filter"), "aria-label": say("filter") });
  const only = checkbox(say("only_claimed"), view.onlyClaimed, (on) => (remember({ onlyClaimed: on }), narrow()));
  narrow();
  return [[search, only], table];
}

export function claimControls({ form, view, remember, choose }) {
  const { claims } = session.design;
  const refer = uploading(([name]) => (session.design.claims = name));
  const upload = filePicker(say("upload_table"), form.sheet_endings, false, refer);
  const field = textField(view.tolerance ?? "", (tolerance) => choose({ tolerance }), { class: "number tolerance" });
  field.placeholder = form.tolerance;
  const tolerance = labelled(`${say("tolerance")} [%]`, field);
  if (claims != null && !isMapping(claims)) {
    const chip = el(
      "li",
      {},
      asText(claims),
      removeButton(asText(claims), () => delete session.design.claims),
    );
    return [el("div", { class: "choices" }, el("ul", { class: "files" }, chip), upload, tolerance), slot("claims")];
  }
  const [filters, table] = claimTable(form, view, remember);
  return [
    el("p", { class: "hint" }, say("claims_hint")),
    el("div", { class: "choices" }, filters, upload, tolerance),
    table,
  ];
}

/** Without an answer, the figures go. */
export function showComputed(root, answer) {
  for (const cell of root.querySelectorAll(".computed[data-source]")) {
    const computed = answer?.[cell.dataset.source]?.[cell.parentElement.dataset.claim] ?? "";
    if (cell.dataset.source === "statuses") setMarkup(cell, computed);
    else fill(cell, computed || "–");
  }
}

export function showFindings(root, findings = {}) {
  for (const cell of root.querySelectorAll(".finding"))
    setMarkup(cell, findings[cell.parentElement.dataset.claim] ?? "");
}
