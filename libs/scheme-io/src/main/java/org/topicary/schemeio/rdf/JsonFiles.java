package org.topicary.schemeio.rdf;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.util.function.ObjLongConsumer;
import org.topicary.contracts.Json;
import org.topicary.formats.InputFile;
import org.topicary.formats.LimitedReader;
import org.topicary.formats.RecordLimit;

/** What the readers of JSON share: the limit on nesting, and refusals that name the line. */
public final class JsonFiles {
    private JsonFiles() {}

    public interface Reading {
        void read(JsonParser json) throws IOException;
    }

    /** Gives each value of JSON Lines, or each item of a list, with its line. Only one is in memory at a time. */
    public static void forEachRecord(InputFile file, ObjLongConsumer<JsonNode> records) throws IOException {
        var text = new LimitedReader(file, file.text(), RecordLimit.DEFAULT);
        read(file, text, json -> {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    text.startRecord();
                    long line = json.currentTokenLocation().getLineNr();
                    JsonNode record = Json.MAPPER.readTree(json);
                    records.accept(requireNonNullElse(record, Json.MAPPER.nullNode()), line);
                }
            }
        });
    }

    public static void read(InputFile file, Reader text, Reading reading) throws IOException {
        JsonParser json = Json.MAPPER.createParser(text);
        try {
            reading.read(json);
        } catch (StreamConstraintsException e) {
            throw file.invalid(
                    json.currentLocation().getLineNr(),
                    "The JSON is past a limit, such as that of " + Json.MAX_NESTING + " levels of nesting.");
        } catch (JsonProcessingException e) {
            throw file.invalid(
                    json.currentLocation().getLineNr(),
                    "This is not valid JSON, or it is cut short: "
                            + e.getOriginalMessage()
                                    .replaceFirst("(?s)(?: *\\((?:for|start marker)|: enable `).*", ""));
        }
    }
}
