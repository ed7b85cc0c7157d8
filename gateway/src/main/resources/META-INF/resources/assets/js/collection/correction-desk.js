import { element, isShortcut } from "../dom.js";
import { light } from "../tagging/evidence.js";

/** The keys of the desk. A topic that is picked joins the list, so that several can be added to one paper. */
class CorrectionDesk extends HTMLElement {
  #keys = {
    j: () => this.#move(1),
    k: () => this.#move(-1),
    x: () => this.#boxes.find((box) => box === document.activeElement)?.click(),
    a: () => this.#picker?.focus(),
    s: (event) => this.#press(event),
    n: (event) => this.#press(event),
    u: (event) => this.#press(event),
  };

  connectedCallback() {
    document.addEventListener("keydown", (event) => this.#handle(event));
    this.addEventListener("topic-picked", ({ detail }) => this.#add(detail));
    for (const pointing of ["mouseover", "focusin"]) {
      this.addEventListener(pointing, ({ target }) => light(this, target));
    }
    (this.#boxes[0] ?? this.#picker)?.focus({ preventScroll: true });
  }

  get #boxes() {
    return [...this.querySelectorAll("[name=keep]")];
  }

  get #picker() {
    return this.querySelector("[name=add]");
  }

  #handle(event) {
    // With suggestions open, the picker has taken Escape to close them.
    if (event.key === "Escape" && event.target === this.#picker && !event.defaultPrevented) {
      this.#picker.blur();
      this.#boxes.at(-1)?.focus();
    } else if (event.key in this.#keys && isShortcut(event) && !this.querySelector(".htmx-request")) {
      event.preventDefault();
      this.#keys[event.key](event);
    }
  }

  /** A key that is held down must not save one paper after another. */
  #press({ key, repeat }) {
    if (!repeat) {
      this.querySelector(`[data-key=${key}]`)?.click();
    }
  }

  #move(step) {
    const at = this.#boxes.indexOf(document.activeElement) + step;
    this.#boxes[Math.max(0, Math.min(at, this.#boxes.length - 1))]?.focus();
  }

  #add({ iri, label }) {
    let box = this.#boxes.find(({ value }) => value === iri);
    if (!box) {
      box = element("input", { type: "checkbox", name: "keep", value: iri });
      const choice = element("label", { class: "check" }, box, " ", element("span", {}, label));
      this.querySelector(".verdicts").append(element("li", {}, element("div", { class: "given" }, choice)));
    }
    box.checked = true;
    this.#picker.value = "";
    delete this.#picker.closest("topic-picker").dataset.iri;
    box.focus();
  }
}

customElements.define("correction-desk", CorrectionDesk);
