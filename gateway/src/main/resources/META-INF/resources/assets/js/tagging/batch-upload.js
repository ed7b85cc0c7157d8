import { address } from "../http.js";
import { notify } from "../notices.js";
import { onFile } from "./file-drop.js";

/** Sends a file as it is, so that the gateway can stream it on. Unlike fetch, XMLHttpRequest tells how far it is. */
class BatchUpload extends HTMLElement {
  #form = this.querySelector("form");
  #progress = this.querySelector("progress");

  connectedCallback() {
    onFile(this.#form);
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#send(this.querySelector("[type=file]").files[0]);
    });
  }

  #send(file) {
    const { scheme, mode } = this.#form.elements;
    const request = new XMLHttpRequest();
    request.open("POST", address(`/schemes/${scheme.value}/batches`, { mode: mode.value, fileName: file.name }));
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => (this.#progress.value = loaded / Math.max(total, 1));
    request.onloadend = () => {
      this.#showSending(false);
      return request.status === 202 ? location.assign(`/batches/${request.response.id}`) : notify(request.response);
    };
    this.#showSending(true);
    request.send(file);
  }

  #showSending(sending) {
    this.#form.ariaBusy = String(sending);
    this.querySelector("button").disabled = sending;
    this.#progress.hidden = !sending;
  }
}

customElements.define("batch-upload", BatchUpload);
