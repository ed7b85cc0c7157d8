import { ApiForm } from "./api-form.js";

class GraphqlExplorer extends ApiForm {
  request() {
    const { query, variables } = this.form.elements;
    return new Request("/graphql", {
      method: "POST",
      headers: { "Content-Type": "application/json", ...this.authorization },
      body: JSON.stringify({ query: query.value, variables: JSON.parse(variables.value.trim() || "{}") }),
    });
  }
}

customElements.define("graphql-explorer", GraphqlExplorer);
