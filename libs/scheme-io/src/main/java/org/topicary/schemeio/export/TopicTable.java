package org.topicary.schemeio.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.formats.table.CellText;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Text;
import org.topicary.scheme.Topic;

/** Writes a snapshot for people with spreadsheets: a row for each parent of each topic. It can be loaded again. */
final class TopicTable {

    private TopicTable() {}

    static void write(Snapshot snapshot, Writer out) {
        CsvWriter csv = CsvWriter.builder().bufferSize(0).build(out);
        csv.writeRecord("id", "label", "parent", "iri", "altLabel", "definition", "deprecated");
        Function<Topic, String> id =
                hasCodes(snapshot) ? topic -> topic.notations().get(0) : Topic::iri;
        for (int number = 0; number < snapshot.size(); number++) {
            Topic topic = snapshot.topic(number);
            List<String> parents = IntStream.of(snapshot.parents().of(number))
                    .mapToObj(snapshot::topic)
                    .map(id)
                    .toList();
            for (String parent : parents.isEmpty() ? List.of("") : parents) {
                csv.writeRecord(Stream.of(
                                id.apply(topic),
                                topic.label(),
                                parent,
                                topic.iri(),
                                list(topic.alternativeLabels()),
                                topic.definitions().stream()
                                        .map(Text::text)
                                        .findFirst()
                                        .orElse(""),
                                topic.deprecated() ? "true" : "")
                        .map(CellText::guarded)
                        .toList());
            }
        }
    }

    /** Whether every topic has a notation that no other has. */
    private static boolean hasCodes(Snapshot snapshot) {
        return snapshot.topics().stream()
                        .map(Topic::notation)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == snapshot.size();
    }

    /** A bar at the end shows that a semicolon in a lone item separates nothing. */
    private static String list(List<String> items) {
        String joined = String.join("|", items);
        return items.size() == 1 && joined.contains(";") ? joined + "|" : joined;
    }
}
