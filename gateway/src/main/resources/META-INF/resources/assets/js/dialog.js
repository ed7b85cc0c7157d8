// Whatever htmx puts into #dialog is shown over the page. A button with data-close closes it.
const dialog = document.querySelector("#dialog");

dialog.addEventListener("htmx:afterSwap", () => dialog.open || dialog.showModal());
dialog.addEventListener("click", ({ target }) => target.matches("[data-close]") && dialog.close());
