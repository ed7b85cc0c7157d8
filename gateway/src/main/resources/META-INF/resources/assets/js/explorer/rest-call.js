import { ApiForm } from "./api-form.js";

/** One route of an OpenAPI page. */
class RestCall extends ApiForm {
  request() {
    const inPath = Object.fromEntries(this.#parameters("path"));
    const path = this.dataset.path.replace(/{(\w+)}/g, (_, name) => encodeURIComponent(inPath[name]));
    const query = new URLSearchParams(this.#parameters("query"));
    const { body } = this.form.elements;
    const type = body && { "Content-Type": body.dataset.type.replace("*/*", "application/octet-stream") };
    return new Request(query.size ? `${path}?${query}` : path, {
      method: this.dataset.method,
      headers: { ...Object.fromEntries(this.#parameters("header")), ...type, ...this.authorization },
      body: body?.value,
    });
  }

  #parameters(place) {
    return [...this.form.querySelectorAll(`[data-place=${place}]`)]
      .filter((input) => input.value)
      .map((input) => [input.dataset.name, input.value]);
  }
}

customElements.define("rest-call", RestCall);
