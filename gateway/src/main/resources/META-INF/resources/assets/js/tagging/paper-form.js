import { address, fetchJson } from "../http.js";
import { notify } from "../notices.js";
import { onFile } from "./file-drop.js";

/** Reads a file into the form's fields, where people see what was read and can mend it, and then tags it. */
class PaperForm extends HTMLElement {
  #form = this.querySelector("form");

  connectedCallback() {
    onFile(this.#form, (file) => this.#read(file));
  }

  async #read(file) {
    this.#form.ariaBusy = "true";
    try {
      const body = new Blob([file], { type: "application/octet-stream" });
      this.#fill(await fetchJson(address("/api/v1/papers/read", { fileName: file.name }), { method: "POST", body }));
      this.#form.requestSubmit();
    } catch (failure) {
      notify(failure.problem);
    }
    this.#form.ariaBusy = "false";
  }

  #fill({ title = "", abstract = "", keywords = [], text = "" }) {
    for (const [name, value] of Object.entries({ title, abstract, keywords: keywords.join("; "), text })) {
      this.#form.elements[name].value = value;
    }
    this.querySelector("[data-body]").hidden = !text;
  }
}

customElements.define("paper-form", PaperForm);
