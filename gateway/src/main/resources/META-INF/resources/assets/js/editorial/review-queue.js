import { isShortcut } from "../dom.js";

/** The keys of the review queue. A ruling is on the ticked proposals or, if there are none, on the current one. */
class ReviewQueue extends HTMLElement {
  #position = -1;
  /** Whether R has led to the reason. Whoever comes there another way may as well mean to accept. */
  #rejecting = false;

  #keys = {
    j: () => this.#moveTo(this.#position + 1),
    k: () => this.#moveTo(this.#position - 1),
    x: () => this.#current?.querySelector("[name=proposal]")?.click(),
    o: () => this.#current?.querySelector("a").click(),
    a: ({ repeat }) => !repeat && this.#tickOne() && this.#rule("accept"),
    r: () => this.#tickOne() && this.#askWhyToReject(),
  };

  connectedCallback() {
    document.addEventListener("keydown", (event) => this.#press(event));
    this.addEventListener("focusin", ({ target }) => {
      const row = target.closest(".queue > li");
      this.#position = row ? this.#rows.indexOf(row) : this.#position;
    });
    this.addEventListener("focusout", ({ target }) => target.name === "reason" && this.#setRejecting(false));
    this.addEventListener("change", ({ target }) => {
      if (target.matches("[data-all]")) {
        this.querySelectorAll("[name=proposal]").forEach((box) => (box.checked = target.checked));
      }
    });
    // The next proposal has moved up into the place of the one that was decided.
    this.addEventListener("htmx:afterSettle", () => {
      this.#setRejecting(false);
      this.#moveTo(this.#position);
    });
  }

  get #rows() {
    return [...this.querySelectorAll(".queue > li")];
  }

  get #current() {
    return this.#rows[this.#position];
  }

  #press(event) {
    if (event.key === "Enter" && event.target.matches("review-queue input")) {
      event.preventDefault();
      if (event.target.name === "reason" && this.#rejecting) {
        this.#rule("reject");
      }
    } else if (event.key === "Escape" && event.target.name === "reason") {
      this.#moveTo(this.#position);
    } else if (event.key in this.#keys && isShortcut(event) && !this.querySelector(".htmx-request")) {
      event.preventDefault();
      this.#keys[event.key](event);
    }
  }

  #moveTo(position) {
    this.#position = Math.max(0, Math.min(position, this.#rows.length - 1));
    this.#current?.querySelector("[name=proposal], a").focus();
  }

  #askWhyToReject() {
    const reason = this.querySelector("[name=reason]");
    if (reason) {
      reason.focus();
      this.#setRejecting(true);
    }
  }

  #setRejecting(rejecting) {
    this.#rejecting = rejecting;
    this.querySelector("[name=reason]")?.setAttribute("placeholder", rejecting ? "Why not? Enter rejects" : "Reason");
  }

  /** Whether there is anything to rule on. */
  #tickOne() {
    if (!this.querySelector("[name=proposal]:checked")) {
      this.#keys.x();
    }
    return this.querySelector("[name=proposal]:checked") !== null;
  }

  #rule(ruling) {
    this.querySelector(`[name=ruling][value=${ruling}]`)?.click();
  }
}

customElements.define("review-queue", ReviewQueue);
