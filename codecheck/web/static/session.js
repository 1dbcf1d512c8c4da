// The design that is open. It has the shape of a design file and is changed only where the user types, so whatever
// the form does not show stays in it.

import { base64 } from "./api.js";
import { notify, say } from "./dom.js";
import { keep, keepFiles, keyOf, recall, recallFiles } from "./storage.js";
import { isMapping, lastName } from "./values.js";

const UNDO_STEPS = 100;

/** `draft` is text that the form has not taken over: just typed, or faulty. `view` has the choices of the tabs. */
export const session = { id: null, name: "", source: "", design: {}, draft: null, view: {} };
export const limits = { upload: 0 };

let files = {};
let history = [];
let lastChanged = null;
let unkept = false;
let listener = () => {};

/** `listen` is told "field" when the form already shows the change, and "whole" when it has to be built anew. */
export function onChange(listen) {
  listener = listen;
}

function noteKept(kept) {
  if (!kept && !unkept) notify(say("not_kept"));
  unkept = !kept;
}

addEventListener("beforeunload", (event) => unkept && event.preventDefault());

addEventListener("storage", async ({ key, newValue }) => {
  if (key === keyOf(session.id) && newValue && (await resume(session.id, session.view))) listener("whole");
});

export function persist() {
  noteKept(keep(keyOf(session.id), { ...session, changed: Date.now() }));
}

export async function begin({ name, source = "", design, files: own = {} }) {
  const id = crypto.randomUUID().slice(0, 8);
  const view = design?.claims ? { tab: "audit", audit: { onlyClaimed: true } } : {};
  Object.assign(session, { id, name, source, design: design ?? {}, draft: design ? null : source, view });
  [files, history, lastChanged] = [own, [], null];
  persist();
  if (Object.keys(files).length && !(await keepFiles(id, files))) noteKept(false);
}

export async function resume(id, view) {
  const own = await recallFiles(id);
  const kept = recall(keyOf(id));
  if (!kept) return false;
  Object.assign(session, kept, view && { view });
  [files, history, lastChanged] = [own, [], null];
  return true;
}

/** Typing on in one field is one step to undo. */
export function change(field, apply, extent = "field") {
  if (field === null || field !== lastChanged) {
    const { source, design, draft } = session;
    history = [...history.slice(1 - UNDO_STEPS), { text: JSON.stringify({ source, design, draft }), files }];
  }
  lastChanged = field;
  apply();
  persist();
  listener(extent);
}

export const canUndo = () => history.length > 0;

export async function undo() {
  const step = history.pop();
  const otherFiles = step.files !== files;
  Object.assign(session, JSON.parse(step.text));
  [files, lastChanged] = [step.files, null];
  persist();
  listener("whole");
  if (otherFiles) await keepFiles(session.id, files);
}

export const itemOf = (section, name) =>
  isMapping(session.design[section]) ? session.design[section][name] : undefined;

/** Within a `change`. Undefined removes it. */
export function put(section, name, item) {
  const { design } = session;
  if (!isMapping(design[section])) design[section] = {};
  design[section][name] = item;
  if (item === undefined) delete design[section][name];
  if (!Object.keys(design[section]).length) delete design[section];
}

/** By name, in base64; null if they are too large together with those in `beside`. */
export async function readFiles(chosen, beside = {}) {
  const others = Object.entries(beside).filter(([name]) => !chosen.some((file) => file.name === name));
  const sizes = [...chosen.map((file) => file.size), ...others.map(([, content]) => content.length * 0.75)];
  if (sizes.reduce((sum, size) => sum + size, 0) > limits.upload) {
    notify(say("too_large", { mb: limits.upload / 1e6 }));
    return null;
  }
  return Object.fromEntries(await Promise.all(chosen.map(async (file) => [file.name, await base64(file)])));
}

/** `refer` makes the design name the files. They are stored first, so a reload never finds a name without its file. */
export async function attach(chosen, refer) {
  const added = await readFiles(chosen, filesInUse());
  if (!added) return;
  const replaced = (name) => Object.keys(added).some((other) => other.toLowerCase() === name.toLowerCase());
  const all = { ...Object.fromEntries(Object.entries(files).filter(([name]) => !replaced(name))), ...added };
  const kept = await keepFiles(session.id, all);
  change(null, () => ((files = all), refer()), "whole");
  if (!kept) noteKept(false);
}

export function filesInUse() {
  const texts = (item) => (typeof item === "string" ? [item] : Object.values(item ?? {}).flatMap(texts));
  const named = new Set(texts(session.design).map((text) => lastName(text.trim()).toLowerCase()));
  return Object.fromEntries(Object.entries(files).filter(([name]) => named.has(name.toLowerCase())));
}

export const designCall = () => ({ design: session.design, files: filesInUse() });

export function fileStem() {
  const name = session.name.replace(/\.(ya?ml|json)$/i, "") || String(itemOf("project", "name") ?? "");
  return (
    name
      .replace(/[\\/:*?"<>|#]+/g, " ")
      .trim()
      .slice(0, 80) || say("untitled")
  );
}
