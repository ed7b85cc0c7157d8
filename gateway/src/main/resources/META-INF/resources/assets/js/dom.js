/** Makes an element. Strings among its children become text, and never markup. */
export function element(name, attributes = {}, ...children) {
  const made = document.createElement(name);
  Object.entries(attributes).forEach(([attribute, value]) => made.setAttribute(attribute, value));
  made.append(...children);
  return made;
}

/** Whether a key is meant for the page, and not for a field, a dialog or the browser. */
export function isShortcut(event) {
  const typing = event.target.closest("textarea, select, dialog, input:not([type=checkbox])");
  return !typing && !event.ctrlKey && !event.metaKey && !event.altKey;
}

/** Has the browser save a text as a file. */
export function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
