// Builds elements. A user's text only ever becomes a text node or the value of an attribute.

let words = {};
let lastId = 0;

export function setWords(given) {
  words = given;
}

export function say(key, parts = {}) {
  return (words[key] ?? key).replace(/\{(\w+)\}/g, (_, name) => parts[name]);
}

export const newId = () => `page-${++lastId}`;

const nodes = (children) => children.flat(Infinity).filter(Boolean);

export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...nodes(children));
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...nodes(children));
  return element;
}

/** Only for what the server's report writer made, which has escaped every text. */
export function setMarkup(element, html) {
  element.innerHTML = html;
  for (const styled of element.querySelectorAll("[data-style]")) styled.style.cssText = styled.dataset.style;
}

export const button = (label, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, label);

export function symbol({ base, subscript, italic }) {
  const letter = italic ? el("i", {}, base) : base;
  return el(
    "span",
    { class: base.length > 5 ? "symbol word" : "symbol" },
    letter,
    subscript && el("sub", {}, subscript),
  );
}

/** `options` holds [value, title], or [heading, options] for a group. */
export function select(options, value, onchange, attributes = {}) {
  const option = ([first, second]) =>
    Array.isArray(second)
      ? el("optgroup", { label: first }, second.map(option))
      : el("option", { value: first }, second);
  const element = el("select", { onchange: () => onchange(element.value), ...attributes }, options.map(option));
  element.value = value;
  if (element.selectedIndex < 0) element.selectedIndex = 0;
  return element;
}

export function labelled(text, control) {
  control.id ||= newId();
  return el("span", { class: "labelled" }, el("label", { for: control.id }, text), control);
}

export function checkbox(text, checked, onchange) {
  const box = el("input", { type: "checkbox", checked, onchange: () => onchange(box.checked) });
  return el("label", { class: "checkbox" }, box, text);
}

export function filePicker(label, endings, multiple, take, attributes = {}) {
  const input = el("input", { type: "file", hidden: true, multiple, accept: endings.join(",") });
  input.addEventListener("change", async () => {
    if (input.files.length) await take([...input.files]);
    input.value = "";
  });
  return [button(label, () => input.click(), attributes), input];
}

export function download(blob, name) {
  const address = URL.createObjectURL(blob);
  el("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

let fading;

/** A fault stays until it is closed. */
export function notify(text, { fault = true } = {}) {
  const notice = document.getElementById("page-notice");
  clearTimeout(fading);
  notice.className = fault ? "fault" : "";
  fill(
    notice,
    el("span", {}, text),
    button("×", () => fill(notice), { class: "icon", "aria-label": say("close") }),
  );
  if (!fault) fading = setTimeout(() => fill(notice), 4000);
}

/** Builds a part anew, and leaves the focus on the field or button that had it. */
export function keepingFocus(root, build) {
  const { dataset, selectionStart, selectionEnd } = root.contains(document.activeElement) ? document.activeElement : {};
  build();
  const again = dataset?.at && fieldAt(root, dataset.at);
  if (!again) return;
  again.focus({ preventScroll: true });
  if (selectionStart != null) again.setSelectionRange?.(selectionStart, selectionEnd);
}

export const fieldAt = (root, at) => root.querySelector(`[data-at="${CSS.escape(at)}"]`);
