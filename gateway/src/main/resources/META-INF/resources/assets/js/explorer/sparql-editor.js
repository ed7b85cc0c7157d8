import { download, element } from "../dom.js";
import { ApiForm, problem } from "./api-form.js";

const ROWS_SHOWN = 1000;
const RESULTS = "application/sparql-results+json";

class SparqlEditor extends ApiForm {
  request() {
    const body = new URLSearchParams(new FormData(this.form));
    return new Request("/sparql", { method: "POST", body, headers: { Accept: `${RESULTS}, text/turtle`, ...this.authorization } });
  }

  render(text, type) {
    if (type.startsWith("application/problem+json")) {
      return [problem(JSON.parse(text).detail)];
    }
    const rows = type.startsWith(RESULTS);
    const save = element("button", { class: "small" }, rows ? "Download as JSON" : "Download as Turtle");
    save.addEventListener("click", () => download(rows ? "answer.json" : "answer.ttl", type, text));
    return [...(rows ? results(JSON.parse(text)) : super.render(text, type)), element("p", {}, save)];
  }
}

function results({ head, results: { bindings } = {}, boolean }) {
  if (!bindings) {
    return [element("p", { class: "callout" }, boolean ? "Yes." : "No.")];
  }
  if (!bindings.length) {
    return [element("p", { class: "empty" }, "No row fits the query.")];
  }
  const row = (cells) => element("tr", {}, ...cells);
  const header = row(head.vars.map((name) => element("th", {}, name)));
  const rows = bindings.slice(0, ROWS_SHOWN).map((binding) => row(head.vars.map((name) => cell(binding[name]))));
  const table = element("table", {}, element("thead", {}, header), element("tbody", {}, ...rows));
  return [
    element("div", { class: "table", role: "region", "aria-label": "Rows", tabindex: 0 }, table),
    element("p", { class: "muted" }, `Rows shown: ${rows.length.toLocaleString("en")} of ${bindings.length.toLocaleString("en")}`),
  ];
}

/** Only a web address is a link. */
function cell({ type, value = "" } = {}) {
  const linked = type === "uri" && /^https?:\/\//i.test(value);
  return element("td", {}, linked ? element("a", { href: value, rel: "external nofollow" }, value) : value);
}

customElements.define("sparql-editor", SparqlEditor);
