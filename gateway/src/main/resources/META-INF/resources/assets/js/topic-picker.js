import { element } from "./dom.js";
import { address } from "./http.js";

const PAUSE_MS = 120;
let pickers = 0;

/** A combobox, as the ARIA Authoring Practices describe it, around the field of tags/picker.html. */
class TopicPicker extends HTMLElement {
  #input;
  #list = element("ul", { id: `suggestions-${++pickers}`, role: "listbox", "aria-label": "Topics", hidden: "" });
  #search = new AbortController();

  connectedCallback() {
    this.append(this.#list);
    this.#input = this.querySelector("input");
    Object.assign(this.#input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
    this.#input.setAttribute("aria-controls", this.#list.id);

    this.#input.addEventListener("input", () => this.#suggest());
    this.#input.addEventListener("keydown", (event) => this.#press(event));
    this.#input.addEventListener("blur", () => this.#close());
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
    this.#list.addEventListener("click", ({ target }) => this.#choose(target.closest("li[data-iri]")));
    // Topics can share a label, so the form names the one that was chosen.
    this.#input.form.addEventListener("formdata", ({ formData }) => {
      if (this.dataset.iri && formData.has(this.#input.name)) {
        formData.set(this.#input.name, this.dataset.iri);
      }
    });
    this.#showLabel().catch(() => {});
  }

  /** A form that comes back with the IRI that it sent shows the topic's label in its place. */
  async #showLabel() {
    const iri = this.#input.value;
    const { scheme, version } = this.dataset;
    if (!scheme || this.dataset.iri || "jump" in this.dataset || !/^\w+:\S+$/.test(iri)) {
      return;
    }
    const response = await fetch(address("/search/label", { iri, scheme, version }));
    const label = response.ok && (await response.text());
    if (label && this.#input.value === iri) {
      this.#input.value = label;
      this.dataset.iri = iri;
    }
  }

  async #suggest() {
    delete this.dataset.iri;
    this.#activate(null);
    const q = this.#input.value.trim();
    if (!q) {
      return this.#close();
    }
    this.#search.abort();
    const { signal } = (this.#search = new AbortController());
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    try {
      const { scheme, version } = this.dataset;
      const response = await fetch(address("/search/suggestions", { q, scheme, version, draft: this.closest("[data-draft]") && "true" }), { signal });
      if (response.ok) {
        this.#open(await response.text());
      }
    } catch {
      // It was overtaken, or failed. The field works without suggestions.
    }
  }

  #open(options) {
    this.#list.innerHTML = options;
    [...this.#list.children].forEach((option, i) => (option.id = `${this.#list.id}-${i}`));
    this.#list.hidden = false;
    this.#input.ariaExpanded = "true";
  }

  #close() {
    this.#search.abort();
    this.#activate(null);
    this.#list.hidden = true;
    this.#input.ariaExpanded = "false";
  }

  #press(event) {
    if (this.#list.hidden) {
      return event.key === "ArrowDown" && !this.dataset.iri && this.#suggest();
    }
    const options = [...this.#list.querySelectorAll("[data-iri]")];
    const at = options.findIndex((option) => option.ariaSelected === "true");
    const action = {
      ArrowDown: () => this.#activate(options[(at + 1) % options.length]),
      ArrowUp: () => this.#activate(options.at(Math.max(at, 0) - 1)),
      Enter: at >= 0 && (() => this.#choose(options[at])),
      Escape: () => this.#close(),
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }

  #activate(option) {
    [...this.#list.children].forEach((each) => (each.ariaSelected = String(each === option)));
    this.#input.setAttribute("aria-activedescendant", option?.id ?? "");
    option?.scrollIntoView({ block: "nearest" });
  }

  #choose(option) {
    if (option && "jump" in this.dataset) {
      location.assign(option.dataset.href);
    } else if (option) {
      this.#input.value = option.dataset.label;
      this.dataset.iri = option.dataset.iri;
      this.#close();
      this.dispatchEvent(new CustomEvent("topic-picked", { bubbles: true, detail: { ...option.dataset } }));
    }
  }
}

customElements.define("topic-picker", TopicPicker);
