// What this browser remembers from page to page: the scheme that was last used, and the banners that were dismissed.
const LAST_SCHEME = "topicary-scheme";

function recallScheme() {
  const shown = document.querySelector("[data-shown-scheme]")?.dataset.shownScheme || new URLSearchParams(location.search).get("scheme");
  if (shown) {
    localStorage.setItem(LAST_SCHEME, shown);
  }
  for (const select of document.querySelectorAll("select[data-last-scheme]")) {
    const last = [...select.options].find(({ value }) => value === localStorage.getItem(LAST_SCHEME));
    if (last && !select.querySelector("[selected]")) {
      last.defaultSelected = true;
      select.dispatchEvent(new Event("change", { bubbles: true }));
    }
    select.addEventListener("change", () => select.value && localStorage.setItem(LAST_SCHEME, select.value));
  }
}

recallScheme();
document.addEventListener("page-shown", recallScheme);

/** Stays away once its button has been pressed. `data-key` tells it from other banners. */
class DismissibleBanner extends HTMLElement {
  connectedCallback() {
    const key = `topicary-dismissed ${this.dataset.key}`;
    this.hidden = localStorage.getItem(key) !== null;
    this.addEventListener("click", ({ target }) => {
      if (target.matches("button")) {
        localStorage.setItem(key, "");
        this.hidden = true;
      }
    });
  }
}

customElements.define("dismissible-banner", DismissibleBanner);
