/** Offers the models of the scheme that its form has chosen. */
class ModelChoice extends HTMLElement {
  connectedCallback() {
    const { form } = this.querySelector("select");
    form.addEventListener("change", () => this.#offer(form.elements.scheme.value));
    this.#offer(form.elements.scheme.value);
  }

  #offer(scheme) {
    for (const option of this.querySelectorAll("[data-scheme]")) {
      option.hidden = option.disabled = option.dataset.scheme !== scheme;
      option.selected &&= !option.hidden;
    }
  }
}

customElements.define("model-choice", ModelChoice);
