// Places the shown branches as pills in columns: parents to the left of the centre, and children to its right.
export const HEIGHT = 26;
export const PADDING = 11;
export const TOGGLE = 30;
export const GAP = 56;

const ROW = 32;
const LONGEST_LABEL = 36;
const ruler = document.createElement("canvas").getContext("2d");

/**
 * Gives a pill for each branch, and one for the topics that wait beyond it. Each has its `x` (its left edge), `y` (its
 * middle), `width`, `text`, `side`, `depth`, and the pill that it comes `from`. The centre is first.
 */
export function layOut(roots) {
  ruler.font = `13px ${getComputedStyle(document.body).fontFamily}`;
  const centre = { ...pill(roots[0].topic.label, false), id: "centre", branch: roots.at(-1), side: 0, depth: 0, y: 0 };
  centre.x = -centre.width / 2;
  return [centre, ...roots.flatMap((root) => layOutSide(root, centre))];
}

function layOutSide(root, centre) {
  const tree = d3.hierarchy({ branch: root }, onward);
  d3.tree().nodeSize([ROW, 1]).separation((a, b) => (a.parent === b.parent ? 1 : 1.25))(tree);

  const pills = new Map([[tree, centre]]);
  let distance = centre.width / 2 + GAP;
  for (const [depth, nodes] of d3.group(tree.descendants().slice(1), (node) => node.depth)) {
    for (const node of nodes) {
      const made = describe(node.data);
      const x = root.side > 0 ? distance : -distance - made.width;
      pills.set(node, { ...made, x, y: node.x, side: root.side, depth, from: pills.get(node.parent) });
    }
    distance += d3.max(nodes, (node) => pills.get(node).width) + GAP;
  }
  return [...pills.values()].slice(1);
}

function onward({ branch }) {
  return branch && [...branch.shown.map((shown) => ({ branch: shown })), ...(branch.waiting.length ? [{ moreOf: branch }] : [])];
}

function describe({ branch, moreOf }) {
  return branch
    ? { ...pill(branch.topic.label, branch.size > 0), id: branch.id, branch }
    : { ...pill(`${moreOf.waiting.length.toLocaleString("en")} more…`, false), id: `more-${moreOf.id}`, moreOf };
}

function pill(label, expandable) {
  const text = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label;
  return { label, text, expandable, width: ruler.measureText(text).width + 2 * PADDING + (expandable ? TOGGLE : 0) };
}
