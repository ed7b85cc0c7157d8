package org.topicary.cli.classify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.formats.InputFile;
import org.topicary.formats.Unpacker;
import org.topicary.formats.table.Table;

/** The topics that people gave to papers: JSON objects with an id and topics, or a table with those columns. */
public final class GoldFile {
    private static final String[] TOPIC_COLUMNS = {"topics", "topic", "labels", "label", "subjects", "iri"};

    private final Map<String, Set<String>> topics = new LinkedHashMap<>();

    private GoldFile() {}

    /** Each paper's id, with the labels or IRIs of its topics. */
    public static Map<String, Set<String>> read(Path path) throws IOException {
        var gold = new GoldFile();
        try (InputStream in = Files.newInputStream(path)) {
            new Unpacker(Long.MAX_VALUE, Terminal::say).forEachFile(path.toString(), in, gold::readFile);
        }
        if (gold.topics.isEmpty()) {
            throw new Failure(
                    path
                            + " gives no paper a topic. It needs an id and topics, as JSON Lines or as the columns of a table.");
        }
        return gold.topics;
    }

    private void readFile(InputFile file) throws IOException {
        if (file.head().stripLeading().matches("(?s)[\\[{].*")) {
            readJson(file);
            return;
        }
        new Table(header -> header.has("id") && header.has(TOPIC_COLUMNS))
                .read(file, header -> row -> add(row.get(header.column("id")), row.get(header.column(TOPIC_COLUMNS))));
    }

    private void readJson(InputFile file) throws IOException {
        try (MappingIterator<JsonNode> papers =
                Json.MAPPER.readerFor(JsonNode.class).readValues(file.text())) {
            while (papers.hasNextValue()) {
                JsonNode paper = papers.nextValue();
                if (!paper.hasNonNull("id") || !paper.hasNonNull("topics")) {
                    throw file.invalid(
                            papers.getCurrentLocation().getLineNr(), "A paper needs an \"id\" and its \"topics\".");
                }
                String id = paper.path("id").asText();
                add(id, paper.path("topics").asText());
                paper.path("topics")
                        .forEach(topic -> add(
                                id,
                                topic.isObject()
                                        ? topic.path(topic.has("iri") ? "iri" : "label")
                                                .asText()
                                        : topic.asText()));
            }
        } catch (JsonProcessingException e) {
            throw file.invalid(e.getLocation() == null ? 1 : e.getLocation().getLineNr(), "This is not valid JSON.");
        }
    }

    /** Labels may hold commas, so only semicolons and bars part them. */
    private void add(String id, String names) {
        Stream.of(names.split("[;|]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .forEach(name -> topics.computeIfAbsent(id.strip(), first -> new LinkedHashSet<>())
                        .add(name));
    }
}
