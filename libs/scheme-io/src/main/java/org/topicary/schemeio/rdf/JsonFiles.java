package org.topicary.schemeio.rdf;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import org.topicary.contracts.Json;
import org.topicary.formats.InputFile;

/** What the readers of JSON share: the limit on nesting, and refusals that name the line. */
public final class JsonFiles {
    private JsonFiles() {}

    public interface Reading {
        void read(JsonParser json) throws IOException;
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
                            + e.getOriginalMessage().replaceFirst("(?s) *\\((for|start marker).*", ""));
        }
    }
}
