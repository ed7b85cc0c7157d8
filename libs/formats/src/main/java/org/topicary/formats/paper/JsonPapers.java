package org.topicary.formats.paper;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Paper;
import org.topicary.formats.InputFile;

/** Papers in the plain shape: one JSON object, an array of them, or one on each line. */
final class JsonPapers {
    private JsonPapers() {}

    public static void read(InputFile file, Consumer<Paper> papers) throws IOException {
        try (JsonParser parser = Json.MAPPER.createParser(file.text())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                int line = parser.currentTokenLocation().getLineNr();
                if (token == JsonToken.START_OBJECT) {
                    papers.accept(paper(Json.MAPPER.readTree(parser)));
                } else if (token.isScalarValue()) {
                    throw file.invalid(
                            line, "A paper is a JSON object, such as {\"title\": \"...\", \"abstract\": \"...\"}.");
                }
            }
        } catch (JsonProcessingException e) {
            String cause = "This is not valid JSON: " + e.getOriginalMessage();
            throw e.getLocation() == null
                    ? file.invalid(cause)
                    : file.invalid(e.getLocation().getLineNr(), cause);
        }
    }

    private static Paper paper(JsonNode object) {
        var fields = new TreeMap<String, JsonNode>(String.CASE_INSENSITIVE_ORDER);
        object.properties().forEach(field -> fields.put(field.getKey().strip(), field.getValue()));
        JsonNode year = fields.get("year");
        return new Paper(
                text(fields.get("id")),
                text(fields.get("title")),
                text(fields.get("abstract")),
                texts(fields.get("keywords")),
                text(fields.get("text")),
                texts(fields.get("subjects")),
                year == null || year.asInt() == 0 ? null : year.asInt(),
                text(fields.get("venue")),
                texts(fields.get("authors")),
                text(fields.get("doi")));
    }

    private static @Nullable String text(@Nullable JsonNode value) {
        return value == null || value.isNull() ? null : String.join(" ", texts(value));
    }

    private static List<String> texts(@Nullable JsonNode value) {
        if (value == null || value.isNull()) {
            return List.of();
        }
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .map(JsonNode::asText)
                .toList();
    }
}
