// A form without a script of its own is sent from here, so that a refusal leaves the page and its input as they are.
// Searches cannot be refused, and a page whose form has data-shows-mistakes tells of them by itself.
import { showPage } from "./fetched-page.js";
import { notify, showRefusal } from "./notices.js";

const TAKEN = "main form:not([role=search], [data-shows-mistakes])";

addEventListener("submit", async (event) => {
  const form = event.target;
  if (event.defaultPrevented || !form.matches(TAKEN)) {
    return;
  }
  event.preventDefault();
  if (form.ariaBusy === "true") {
    return;
  }
  form.ariaBusy = "true";
  const leaving = await send(form, event.submitter).catch(() => notify());
  form.ariaBusy = leaving ? "true" : null;
});

// Back may bring the page again as it was left.
addEventListener("pageshow", ({ persisted }) => persisted && document.querySelectorAll(TAKEN).forEach((form) => (form.ariaBusy = null)));

/** Gives true if the page is being left. Attributes are read, as a field named "action" hides the property. */
async function send(form, submitter) {
  const setting = (name) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const address = new URL(setting("action") ?? "", location.href);
  const fields = new FormData(form, submitter);
  const posts = setting("method") === "post";
  const body = setting("enctype") === "multipart/form-data" ? fields : new URLSearchParams(fields);
  if (!posts) {
    address.search = body;
  }
  const headers = { Accept: "text/html", "Topicary-Notice": "true" };
  const response = await fetch(address, posts ? { method: "POST", body, headers } : { headers });
  const next = response.headers.get("Location");
  if (response.status === 204 && next) {
    return leaveFor(new URL(next, address));
  }
  const html = await response.text();
  if (!response.ok) {
    return showRefusal(response.status, html, form);
  }
  await showPage(html, posts ? null : response.url);
}

function leaveFor(next) {
  if (next.href === location.href.replace(/#.*/, "")) {
    location.replace(next);
  } else {
    location.assign(next);
  }
  return true;
}
