package org.topicary.gateway.explorer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** As much of an OpenAPI document as its page shows. */
public record OpenApi(List<Endpoint> endpoints, List<Shape> shapes) {
    /**
     * One method of one path.
     *
     * @param body the media type of its request, if it takes one
     */
    public record Endpoint(
            String method,
            String path,
            String summary,
            String description,
            boolean secured,
            List<Parameter> parameters,
            @Nullable String body,
            List<Property> messages) {}

    /** Its place is path, query or header. */
    public record Parameter(String name, String place, boolean required, String usual) {}

    /** A named schema. It has properties, or values, or is a plain type. */
    public record Shape(String name, String type, List<Property> properties, List<String> values) {}

    public record Property(String name, TypeReference type) {}

    static OpenApi of(JsonNode document) {
        return new OpenApi(
                document.path("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue()
                                .propertyStream()
                                .map(method -> endpoint(method.getKey(), path.getKey(), method.getValue())))
                        .toList(),
                document.at("/components/schemas")
                        .propertyStream()
                        .map(schema -> shape(schema.getKey(), schema.getValue()))
                        .toList());
    }

    private static Endpoint endpoint(String method, String path, JsonNode operation) {
        JsonNode request = operation.path("requestBody");
        Stream<Property> answers = operation
                .path("responses")
                .propertyStream()
                .map(answer -> message("Answer " + answer.getKey(), answer.getValue()));
        return new Endpoint(
                method.toUpperCase(Locale.ROOT),
                path,
                operation.path("summary").asText(),
                operation.path("description").asText(),
                operation.has("security"),
                operation
                        .path("parameters")
                        .valueStream()
                        .map(OpenApi::parameter)
                        .toList(),
                request.path("content")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(null),
                Stream.concat(
                                request.isMissingNode() ? Stream.empty() : Stream.of(message("Request", request)),
                                answers)
                        .toList());
    }

    private static Parameter parameter(JsonNode parameter) {
        return new Parameter(
                parameter.path("name").asText(),
                parameter.path("in").asText(),
                parameter.path("required").asBoolean(),
                parameter.at("/schema/default").asText());
    }

    private static Property message(String name, JsonNode message) {
        JsonNode schema = message.findPath("schema");
        return new Property(
                name,
                schema.isEmpty()
                        ? new TypeReference(message.path("description").asText("any"), null)
                        : reference(schema));
    }

    private static Shape shape(String name, JsonNode schema) {
        return new Shape(
                name,
                reference(schema).written(),
                schema.path("properties")
                        .propertyStream()
                        .map(property -> new Property(property.getKey(), reference(property.getValue())))
                        .toList(),
                schema.path("enum").valueStream().map(JsonNode::asText).toList());
    }

    private static TypeReference reference(JsonNode schema) {
        if (schema.has("items")) {
            TypeReference item = reference(schema.path("items"));
            return new TypeReference("[" + item.written() + "]", item.name());
        }
        JsonNode alternative = schema.has("anyOf") ? schema.at("/anyOf/0") : schema;
        String name = alternative.path("$ref").asText().replaceFirst(".*/", "");
        JsonNode type = alternative.path("type");
        return name.isEmpty()
                ? new TypeReference((type.isArray() ? type.path(0) : type).asText("any"), null)
                : new TypeReference(name, name);
    }
}
