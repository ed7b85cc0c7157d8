import { download } from "../dom.js";
import { notify } from "../notices.js";

/** Hands the ticks on the screen, submitted or not, to a report's downloads and to whatever shows it anew. */
class VolumeReport extends HTMLElement {
  #form = this.querySelector("form");
  #addresses = new Map([...this.querySelectorAll("a[data-with-ticks]")].map((link) => [link, link.href]));

  connectedCallback() {
    this.#form.addEventListener("change", () => {
      this.#updateLinks();
      // They were those of other ticks.
      this.querySelector("[data-codes]")?.remove();
    });
    addEventListener("pageshow", () => setTimeout(() => this.#updateLinks()));
    this.querySelector("form[data-with-ticks]").addEventListener("formdata", ({ formData }) => this.#addTicks(formData));
    this.addEventListener("click", (event) => {
      this.#updateLinks();
      if (event.target.matches("a[download]")) {
        event.preventDefault();
        save(event.target).catch(() => notify());
      }
    });
  }

  #updateLinks() {
    this.#addresses.forEach((address, link) => {
      const url = new URL(address);
      this.#addTicks(url.searchParams);
      link.href = url;
    });
  }

  /** Only what differs from the page as it came, which keeps an address short. */
  #addTicks(parameters) {
    const changed = [...this.querySelectorAll("[name=topic]")].filter((box) => box.checked !== box.defaultChecked);
    const added = new FormData(this.#form).get("added")?.trim();
    for (const { value, checked } of added ? [...changed, { value: added, checked: true }] : changed) {
      const unticked = parameters.getAll("untick").filter((topic) => topic !== value);
      parameters.delete("untick");
      unticked.forEach((topic) => parameters.append("untick", topic));
      parameters.append(checked ? "tick" : "untick", value);
    }
  }
}

/** A plain link would hide the reason if the file is refused, as that of a report that has changed is. */
async function save(link) {
  const response = await fetch(link.href);
  if (response.ok) {
    download(link.download, response.headers.get("Content-Type"), await response.blob());
  } else {
    notify(await response.json());
  }
}

customElements.define("volume-report", VolumeReport);
