export const PARENTS = -1;
export const CHILDREN = 1;

const PAGE = 16;
let branches = 0;

/**
 * A topic at one place in the graph, with what leads on from it in one direction. The graph is two trees that share
 * their root, so a topic with several parents may stand in several places. No two links then cross.
 */
export class Branch {
  id = ++branches;
  open = false;
  hidden = false;
  #revealed = false;
  #onward;

  /** `topic` has an iri, a label, and its numbers of parents and children. */
  constructor(topic, side, from, neighboursOf) {
    Object.assign(this, { topic, side, from, neighboursOf });
  }

  get size() {
    return this.side === PARENTS ? this.topic.parents : this.topic.children;
  }

  get shown() {
    return this.open ? this.#onward.filter((branch) => branch.#revealed && !branch.hidden) : [];
  }

  /** Of hundreds of children, the largest are shown, and the rest wait for their turn. */
  get waiting() {
    return this.open ? this.#onward.filter((branch) => !branch.#revealed) : [];
  }

  /** This one and all that have been fetched beyond it. */
  get all() {
    return [this, ...(this.#onward ?? []).flatMap((branch) => branch.all)];
  }

  async expand() {
    await this.#load();
    if (!this.shown.length) {
      this.showMore();
    }
  }

  collapse() {
    this.open = false;
  }

  /** Gives the first of those that it shows. */
  showMore() {
    const page = this.waiting.slice(0, PAGE);
    page.forEach((branch) => (branch.#revealed = true));
    return page[0];
  }

  /** Opens no more than is needed to show the topic at the end of these IRIs. */
  async reveal([iri, ...rest]) {
    if (iri) {
      await this.#load();
      const next = this.#onward.find((branch) => branch.topic.iri === iri);
      if (next) {
        next.#revealed = true;
        await next.reveal(rest);
      }
    }
  }

  async #load() {
    const { parents, children } = await this.neighboursOf(this.topic.iri);
    const topics = this.side === PARENTS ? parents : children;
    this.#onward ??= topics.map((topic) => new Branch(topic, this.side, this, this.neighboursOf));
    this.open = true;
  }
}
