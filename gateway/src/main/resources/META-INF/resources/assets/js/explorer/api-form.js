import { element } from "../dom.js";

const LONGEST_SHOWN = 200_000;

/** A form that calls a public API and shows the answer. A subclass says what its `request()` is. */
export class ApiForm extends HTMLElement {
  form = this.querySelector("form");
  #answer = this.querySelector(".answer");
  #call = new AbortController();

  connectedCallback() {
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send();
    });
    this.form.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (key === "Enter" && (ctrlKey || metaKey)) {
        this.form.requestSubmit();
      }
    });
    this.form.addEventListener("click", ({ target }) => {
      if (target.dataset.example) {
        this.form.elements.query.value = target.dataset.example;
        this.form.requestSubmit();
      }
    });
  }

  /** The header for the token that was typed in or else, on a form with `data-session`, for the visitor's session. */
  get authorization() {
    const token = this.form.elements.token?.value.trim();
    if (token) {
      return { Authorization: `Bearer ${token}` };
    }
    return "session" in this.form.dataset ? { "Topicary-Session": "true" } : {};
  }

  /** The elements that show a body. */
  render(text, type) {
    const shown = text && type.match(/[/+]json/) ? JSON.stringify(JSON.parse(text), null, 2) : text;
    const cut = shown.length > LONGEST_SHOWN ? "\n… (the rest is not shown)" : "";
    return shown ? [element("pre", { tabindex: 0 }, shown.slice(0, LONGEST_SHOWN) + cut)] : [];
  }

  async #send() {
    this.#call.abort();
    const { signal } = (this.#call = new AbortController());
    const started = performance.now();
    this.form.ariaBusy = "true";
    try {
      const response = await fetch(this.request(), { signal });
      const text = await response.text();
      const status = element("span", { class: `badge ${response.ok ? "good" : "error"}` }, response.status);
      this.#answer.replaceChildren(
        element("p", { class: "muted", role: "status" }, status, ` in ${Math.round(performance.now() - started)} ms`),
        ...this.render(text, response.headers.get("Content-Type") ?? ""),
      );
    } catch (failure) {
      if (signal.aborted) {
        return;
      }
      this.#answer.replaceChildren(problem(`There is no whole answer: ${failure.message}`));
    }
    this.form.ariaBusy = "false";
  }
}

export function problem(detail) {
  return element("p", { class: "callout error", role: "alert" }, detail);
}
