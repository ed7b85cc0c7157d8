// Shows a page that a script has fetched, which spares the server making it once more for the browser.
import { clearNotice } from "./notices.js";

/** What differs from page to page. The dialog and the notices stay, as other modules hold them. */
const OWN_PARTS = "body > :not(#dialog, #notices, #offline)";

const here = () => location.pathname + location.search;
let shown = here();

/** With an address, the page becomes an entry of the history. Modules that read a page once hear of it by `page-shown`. */
export async function showPage(html, address) {
  const page = new DOMParser().parseFromString(html, "text/html");
  await Promise.all([...page.querySelectorAll("script[type=module]")].map((script) => import(script.getAttribute("src"))));
  if (address && address !== location.href) {
    history.replaceState({ ...history.state, fetched: true }, "");
    history.pushState({ fetched: true }, "", address);
    shown = here();
  }
  clearNotice();
  document.title = page.title;
  document.querySelectorAll(OWN_PARTS).forEach((part) => part.remove());
  document.body.prepend(...page.querySelectorAll(OWN_PARTS));
  htmx.process(document.body);
  document.dispatchEvent(new Event("page-shown"));
  document.querySelector("main").focus({ preventScroll: true });
  scrollTo(0, 0);
}

// Back and Forward change only the address between such entries.
addEventListener("popstate", ({ state }) => state?.fetched && here() !== shown && location.reload());
