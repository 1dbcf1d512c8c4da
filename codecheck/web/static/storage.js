// What the browser keeps. A design goes to localStorage, which is written at once; its files, too large for that,
// go to IndexedDB.

const PREFIX = "codecheck.design.";

export const keyOf = (id) => PREFIX + id;

export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

/** False if the browser has no room for it, or forbids it. */
export function keep(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function keptDesigns() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys
      .map(recall)
      .filter(Boolean)
      .sort((a, b) => b.changed - a.changed);
  } catch {
    return [];
  }
}

function inFileStore(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("codecheck");
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", mode);
      const request = act(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  });
}

export const recallFiles = async (id) =>
  (await inFileStore("readonly", (store) => store.get(id)).catch(() => {})) ?? {};

export const keepFiles = (id, files) =>
  inFileStore("readwrite", (store) => store.put(files, id)).then(
    () => true,
    () => false,
  );

export async function forget(id) {
  localStorage.removeItem(keyOf(id));
  await inFileStore("readwrite", (store) => store.delete(id)).catch(() => {});
}
