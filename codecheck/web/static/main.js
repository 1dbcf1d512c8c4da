// The address says which design is open, and in which language: `/?design=ID&lang=nl`.

import { catalogue, language, notifyProblems } from "./api.js";
import { button, el, fill, keepingFocus, say, setWords } from "./dom.js";
import { Editor } from "./editor.js";
import { limits, resume, session } from "./session.js";
import { openFiles, startScreen } from "./start.js";
import { keep, recall } from "./storage.js";

const LANGUAGES = { nl: "Nederlands", en: "English" };
const LANGUAGE_KEY = "codecheck.language";

const root = document.documentElement;
const [bar, main] = ["page-bar", "page-main"].map((id) => document.getElementById(id));
const asked = (name) => new URLSearchParams(location.search).get(name);
const addressOf = (design) => `/?${new URLSearchParams({ ...(design && { design }), lang: language() })}`;

let offer;
let shownDesign;

async function loadOffer() {
  const answer = await catalogue();
  if (!answer.families) return notifyProblems(answer);
  offer = answer;
  setWords(offer.words);
  limits.upload = offer.upload_limit;
  return true;
}

async function switchLanguage(code) {
  const before = language();
  root.lang = code;
  if (!(await loadOffer())) return (root.lang = before);
  keep(LANGUAGE_KEY, code);
  history.replaceState(null, "", addressOf(shownDesign));
  await show();
}

async function enter(opening) {
  if (!(await opening)) return;
  history.pushState(null, "", addressOf(session.id));
  await show();
}

async function show() {
  const id = asked("design");
  shownDesign = id && (id === session.id || (await resume(id))) ? id : null;
  const editor = shownDesign && new Editor(offer.families);
  const choice = ([code, name]) => {
    const state = { lang: code, "aria-label": name, "aria-pressed": `${code === language()}`, "data-at": code };
    return button(code.toUpperCase(), () => switchLanguage(code), state);
  };
  const languages = el(
    "div",
    { class: "languages", role: "group", "aria-label": say("language") },
    Object.entries(LANGUAGES).map(choice),
  );
  const home = el("a", { class: "home", href: addressOf(), title: say("designs") }, editor && "‹ ", "codecheck");
  keepingFocus(bar, () => fill(bar, home, editor?.tools ?? el("span", { class: "gap" }), languages));
  fill(main, editor?.element ?? startScreen(offer, enter, addressOf));
  if (!editor) document.title = "codecheck";
}

// A link within a report changes the address too, but not the design.
addEventListener("popstate", () => asked("design") !== shownDesign && show());

const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
addEventListener("dragover", (event) => holdsFiles(event) && event.preventDefault());
addEventListener("drop", (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  const picker = event.target.closest(".table-input")?.querySelector("[type=file]");
  if (!picker) return enter(openFiles([...event.dataTransfer.files]));
  picker.files = event.dataTransfer.files;
  picker.dispatchEvent(new Event("change"));
});

const preferred = [
  asked("lang"),
  "chosen" in root.dataset && root.lang,
  recall(LANGUAGE_KEY),
  navigator.language.slice(0, 2),
];
root.lang = preferred.find((code) => Object.hasOwn(LANGUAGES, code)) ?? "en";
if (await loadOffer()) await show();
