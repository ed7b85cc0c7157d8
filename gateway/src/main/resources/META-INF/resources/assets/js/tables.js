// A table that is too wide for a phone becomes a list of its rows, in which each value has its column's heading.
// One with a column for each period is read across, and so has the class `scrolling` and scrolls.
function fitTables() {
  for (const frame of document.querySelectorAll(".table:not(.scrolling)")) {
    frame.classList.remove("stacked");
    if (frame.scrollWidth > frame.clientWidth) {
      labelCells(frame.querySelector("table"));
      frame.classList.add("stacked");
    }
  }
}

function labelCells(table) {
  const headings = [...table.tHead.rows[0].cells].map((heading) => (heading.querySelector(".unseen") ? "" : heading.textContent));
  for (const cell of table.querySelectorAll("tbody tr > *")) {
    cell.dataset.heading = headings[cell.cellIndex];
  }
}

fitTables();
addEventListener("resize", fitTables);
addEventListener("toggle", fitTables, { capture: true });
new MutationObserver(fitTables).observe(document.body, { childList: true, subtree: true });
