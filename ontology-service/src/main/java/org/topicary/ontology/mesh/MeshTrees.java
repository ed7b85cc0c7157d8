package org.topicary.ontology.mesh;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.topicary.formats.InputFile;
import org.topicary.ontology.rdf.SkosTriples;
import org.topicary.scheme.Iris;

/** Reads lines such as {@code Heading;A01.236}. A heading is one topic, at however many tree numbers it stands. */
public final class MeshTrees {
    private static final Pattern LINE = Pattern.compile(
            "[\\s\\h]*+\"?(?<heading>[^;]*?)\"?\\h*;\\h*\"?(?<number>[A-Z]\\d{2}(?:\\.\\d{3})*+)\"?[\\h;]*");
    private static final Pattern EMPTY = Pattern.compile("[\\s\\h;]*");
    private static final int SAMPLE = 20;

    private MeshTrees() {}

    /** The file has no header, so its first line that has a semicolon is already a heading. */
    public static boolean recognises(InputFile file) {
        List<String> lines = file.head()
                .lines()
                .filter(line -> line.contains(";") && !EMPTY.matcher(line).matches())
                .limit(SAMPLE)
                .toList();
        return !lines.isEmpty()
                && LINE.matcher(lines.get(0)).matches()
                && 2 * lines.stream().filter(LINE.asMatchPredicate()).count() >= lines.size();
    }

    /** Returns what was read. A topic's IRI is the namespace and its heading, which outlasts its tree numbers. */
    public static String read(InputFile file, String namespace, SkosTriples skos) throws IOException {
        var topics = new LinkedHashMap<String, String>();
        var lines = new LineNumberReader(file.text());
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            Matcher entry = LINE.matcher(line);
            if (entry.matches() && !entry.group("heading").isBlank()) {
                String iri = namespace + Iris.encode(entry.group("heading"));
                String before = topics.put(entry.group("number"), iri);
                if (before != null && !before.equals(iri)) {
                    throw file.invalid(
                            lines.getLineNumber(),
                            "Another heading has the tree number " + entry.group("number")
                                    + " already. The line is wrong or cut short.");
                }
                skos.concept(iri);
                skos.text(iri, SKOS.PREF_LABEL, entry.group("heading"));
                skos.text(iri, SKOS.NOTATION, entry.group("number"));
            } else if (!topics.isEmpty() && !EMPTY.matcher(line).matches()) {
                throw file.invalid(
                        lines.getLineNumber(),
                        "Expected a heading and a tree number, as in Breast;A01.236. The line is malformed or cut short.");
            }
        }
        link(file, topics, skos);
        return String.format(Locale.ROOT, "a MeSH tree file with %,d tree numbers", topics.size());
    }

    private static void link(InputFile file, Map<String, String> topics, SkosTriples skos) {
        int gaps = 0;
        for (var topic : topics.entrySet()) {
            String above = above(topic.getKey());
            if (!above.isEmpty() && !topics.containsKey(above)) {
                gaps++;
            }
            while (!above.isEmpty() && !topics.containsKey(above)) {
                above = above(above);
            }
            String parent = topics.get(above);
            if (parent != null) {
                skos.link(topic.getValue(), SKOS.BROADER, parent);
            }
        }
        if (gaps > 0) {
            file.note(gaps + " tree numbers lack the one above them, and stand under the nearest that is there.");
        }
    }

    private static String above(String number) {
        return number.substring(0, Math.max(0, number.lastIndexOf('.')));
    }
}
