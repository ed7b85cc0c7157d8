# The routes that are not JAX-RS resources. What the resources declare is merged in.
openapi: 3.1.0
paths:
  /sparql:
    get:
      operationId: query
      summary: Runs a SPARQL query or, without one, describes the endpoint
      parameters:
        - {name: query, in: query, schema: {type: string}}
        - {name: default-graph-uri, in: query, schema: {type: array, items: {type: string}}}
        - {name: named-graph-uri, in: query, schema: {type: array, items: {type: string}}}
        - {name: timeout, in: query, description: Lowers the time limit to these seconds, schema: {type: number}}
      responses:
        "200": {description: The result in the format that Accept asks for}
        "503": {description: The query has passed a limit}
    post:
      operationId: postQuery
      summary: Runs a SPARQL query, with the parameters of GET in the address or the form
      requestBody:
        content:
          application/sparql-query: {schema: {type: string}}
          application/x-www-form-urlencoded: {schema: {type: object, properties: {query: {type: string}}}}
      responses:
        "200": {description: The result in the format that Accept asks for}
        "503": {description: The query has passed a limit}
