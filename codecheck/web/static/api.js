// Calls to the server. Whatever goes wrong, the answer is `{problems}`.

import { download, notify, say } from "./dom.js";

export const language = () => document.documentElement.lang;

async function answerOf(address, options) {
  try {
    const response = await fetch(address, options);
    return response.headers.has("Content-Disposition") ? { blob: await response.blob() } : await response.json();
  } catch {
    return { problems: [{ at: "", text: say("offline") }], offline: true };
  }
}

export function catalogue(query = {}) {
  return answerOf(`/api/catalogue?${new URLSearchParams({ lang: language(), ...query })}`);
}

export function post(route, call) {
  const body = JSON.stringify({ lang: language(), ...call });
  return answerOf(`/api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body });
}

export const notifyProblems = ({ problems }) =>
  notify(
    problems
      .slice(0, 3)
      .map((one) => one.text)
      .join("\n"),
  );

export async function downloadFrom(route, call, name, pressed) {
  if (pressed.ariaBusy) return;
  pressed.ariaBusy = "true";
  const answer = await post(route, call);
  pressed.ariaBusy = null;
  if (answer.blob) download(answer.blob, name);
  else notifyProblems(answer);
}

export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/**
 * Gives a function that asks for `work` after a pause. One run is under way at a time, and a run is handed
 * `outdated()`, which says that it has been asked for again since: its answer is then not to be shown.
 */
export function latest(work) {
  let asked = 0;
  let timer;
  let running = Promise.resolve();
  return (pause = 0) => {
    const mine = ++asked;
    const outdated = () => mine !== asked;
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(() => outdated() || work(outdated)).catch(reportError);
    }, pause);
  };
}
