// What every page has. A page adds the elements of its own feature.
import "./dialog.js";
import "./notices.js";
import "./topic-picker.js";
import { isShortcut } from "./dom.js";

document.addEventListener("keydown", (event) => {
  const search = document.querySelector("[role=search] [type=search]");
  if (event.key === "/" && search && isShortcut(event)) {
    event.preventDefault();
    search.focus();
  }
});
