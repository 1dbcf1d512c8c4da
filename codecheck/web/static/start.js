// The start screen: a kept design, a file, an example or a blank.

import { catalogue, language, notifyProblems, post } from "./api.js";
import { button, el, filePicker, notify, say, select } from "./dom.js";
import { begin, readFiles } from "./session.js";
import { forget, keptDesigns } from "./storage.js";
import { asText, useDecimalCommas } from "./values.js";

const DESIGN_FILE = /\.(ya?ml|json)$/i;

/** Each of these gives true once the session holds the design. */
export async function openFiles(chosen) {
  const designs = chosen.filter((file) => DESIGN_FILE.test(file.name));
  if (designs.length !== 1) return notify(say("one_design"));
  const { name } = designs[0];
  const read = await readFiles(chosen);
  if (!read) return false;
  const { [name]: content, ...files } = read;
  const opened = await post("open", { name, content });
  if (opened.source === undefined) return notifyProblems(opened);
  await begin({ ...opened, name, files });
  return true;
}

async function openExample(name) {
  const opened = await post("open", { example: name });
  if (!opened.design) return notifyProblems(opened);
  const form = language() === "nl" && (await catalogue({ ruleset: opened.ruleset }));
  if (form.inputs) useDecimalCommas(opened.design, form);
  await begin({ ...opened, name });
  return true;
}

async function openBlank(ruleset) {
  await begin({ name: "", design: { ruleset } });
  return true;
}

function familyCard({ id, title, summary, versions, usual, examples }, enter) {
  const options = versions.map((version) => [version.id, `${version.title} · ${version.standing}`]);
  const chooser = select(options, usual, () => {}, { "aria-label": `${say("version")}: ${title}` });
  const example = ({ name, title: own }) =>
    button([el("span", {}, say("example")), own], () => enter(openExample(name)), {
      class: "example",
      "data-example": name,
    });
  const blank = el(
    "div",
    { class: "blank" },
    chooser,
    button(say("blank"), () => enter(openBlank(chooser.value))),
  );
  return el(
    "article",
    { "data-family": id },
    el("div", {}, el("h3", {}, title), el("p", {}, summary)),
    el("div", {}, examples.map(example), blank),
  );
}

function keptDesign({ id, name, design, changed }, addressOf) {
  const title = asText(design.project?.name) || name || say("blank");
  const when = new Date(changed).toLocaleString(language() === "nl" ? "nl" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const label = say("forget", { name: title });
  const remove = async () => confirm(`${label}?`) && (await forget(id), item.remove());
  const item = el(
    "li",
    {},
    el("a", { href: addressOf(id) }, title),
    el("code", {}, asText(design.ruleset)),
    el("span", {}, when),
    button("×", remove, { class: "icon", "aria-label": label, title: label }),
  );
  return item;
}

/** `enter` takes the promise of a design that is being opened. */
export function startScreen({ families, problems }, enter, addressOf) {
  const kept = keptDesigns();
  const picker = filePicker(say("open"), [], true, (chosen) => enter(openFiles(chosen)), { class: "primary" });
  return el(
    "div",
    { class: "start" },
    el("h1", {}, say("tagline")),
    el("div", { class: "drop" }, picker, el("p", {}, say("open_hint"), " ", say("local"))),
    problems.length && [el("h2", {}, say("unloadable")), problems.map(({ text }) => el("p", { class: "error" }, text))],
    kept.length && [
      el("h2", {}, say("recent")),
      el(
        "ul",
        { class: "kept" },
        kept.map((one) => keptDesign(one, addressOf)),
      ),
    ],
    el("h2", {}, say("new")),
    el(
      "div",
      { class: "families" },
      families.map((family) => familyCard(family, enter)),
    ),
  );
}
