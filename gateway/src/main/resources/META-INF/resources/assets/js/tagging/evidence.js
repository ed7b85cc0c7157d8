// A topic and the marks that are evidence for it have its rank among their `data-ranks`.

export const ranksOf = (element) => element?.dataset.ranks.split(" ") ?? [];
export const hasAny = (element, ranks) => ranksOf(element).some((rank) => ranks.includes(rank));

/** Lights the topics and the marks that belong with what is pointed at. */
export function light(container, target) {
  const ranks = ranksOf(target.closest("[data-ranks]"));
  container.querySelectorAll("[data-ranks]").forEach((each) => each.classList.toggle("lit", hasAny(each, ranks)));
}
