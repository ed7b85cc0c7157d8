package org.topicary.schemeio.mesh;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.topicary.formats.InputFile;
import org.topicary.scheme.Iris;
import org.topicary.scheme.Spelling;
import org.topicary.schemeio.rdf.SkosTriples;

/**
 * Reads lines such as {@code Heading;A01.236}, and what a spreadsheet makes of them. A heading is one topic, at however
 * many tree numbers it stands.
 */
public final class MeshTrees {
    private static final String NUMBER = "\"?(?<number>[A-Za-z]\\d{2}(?:\\.\\d{3})*+)\"?";
    private static final String HEADING = "(?<heading>.*?)";
    private static final String SEPARATOR = " *(?<separator>[;,\\t|]) *";
    private static final List<Pattern> FORMS = Stream.of(HEADING + SEPARATOR + NUMBER, NUMBER + SEPARATOR + HEADING)
            .map(form -> Pattern.compile("\\h*+" + form + "[\\h;,]*+"))
            .toList();
    private static final Pattern EMPTY = Pattern.compile("[\\s\\h;,\"]*|```\\w*");
    private static final Pattern NUMBER_AS_CELL =
            Pattern.compile("(?:^|[;,\\t|])\\h*+" + NUMBER + "\\h*+(?:[;,\\t|]|$)");
    private static final int MAX_LINE = 500;
    private static final int SAMPLE = 40;

    private record Entry(String heading, String number) {}

    private MeshTrees() {}

    public static boolean recognises(InputFile file) {
        return mostLines(file, line -> parse(line).isPresent());
    }

    /** For a file that is not recognised: what is wrong with it, if it has tree numbers all the same. */
    public static Optional<String> fault(InputFile file) {
        if (!mostLines(file, NUMBER_AS_CELL.asPredicate())) {
            return Optional.empty();
        }
        boolean bare = mostLines(
                file,
                line -> EMPTY.matcher(NUMBER_AS_CELL.matcher(line).replaceFirst(""))
                        .matches());
        return Optional.of(
                "It looks like a MeSH tree file, but its lines have "
                        + (bare ? "no heading" : "more than two columns")
                        + ". Give each a heading and a tree number alone, as in Breast;A01.236, or put a header such as label;notation above them.");
    }

    private static boolean mostLines(InputFile file, Predicate<String> test) {
        List<String> lines = file.head()
                .lines()
                .filter(EMPTY.asMatchPredicate().negate())
                .limit(SAMPLE)
                .toList();
        return 2 * lines.stream().filter(test).count() > lines.size();
    }

    /** Returns what was read. A topic's IRI is the namespace and its heading, which outlasts its tree numbers. */
    public static String read(InputFile file, String namespace, SkosTriples skos) throws IOException {
        var topics = new LinkedHashMap<String, String>();
        var spellings = new HashMap<String, String>();
        var lines = new LineNumberReader(file.text());
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            Entry entry = parse(line).orElse(null);
            if (entry != null) {
                String heading = spellings.computeIfAbsent(Spelling.looseKey(entry.heading), first -> entry.heading);
                String iri = namespace + Iris.encode(heading);
                String before = topics.put(entry.number, iri);
                if (before != null && !before.equals(iri)) {
                    throw file.invalid(
                            lines.getLineNumber(),
                            "Another heading has the tree number " + entry.number
                                    + " already. The line is wrong or cut short.");
                }
                skos.concept(iri);
                skos.text(iri, SKOS.PREF_LABEL, heading);
                skos.text(iri, SKOS.NOTATION, entry.number);
            } else if (!EMPTY.matcher(line).matches()) {
                passOver(file, lines.getLineNumber(), topics.isEmpty());
            }
        }
        link(file, topics, skos);
        return String.format(Locale.ROOT, "a MeSH tree file with %,d tree numbers", topics.size());
    }

    private static void passOver(InputFile file, int line, boolean beforeFirstHeading) {
        if (!beforeFirstHeading) {
            throw file.invalid(
                    line,
                    "Expected a heading and a tree number, as in Breast;A01.236. The line is malformed, has a further column, or is cut short.");
        }
        file.note("Line " + line + " was taken for a title, and passed over.");
    }

    private static Optional<Entry> parse(String line) {
        return FORMS.stream()
                .filter(form -> line.length() <= MAX_LINE)
                .map(form -> form.matcher(line))
                .filter(Matcher::matches)
                .filter(parts -> !hasFurtherColumn(parts.group("heading"), parts.group("separator")))
                .map(parts -> new Entry(
                        unquoted(Spelling.tidy(parts.group("heading"))),
                        parts.group("number").toUpperCase(Locale.ROOT)))
                .filter(entry -> !entry.heading.isEmpty())
                .findFirst();
    }

    /** Headings have commas, but none of the other separators. */
    private static boolean hasFurtherColumn(String heading, String separator) {
        return !separator.equals(",") && heading.contains(separator);
    }

    /** Where a spreadsheet has quoted the whole line, the closing quote went with the number. */
    private static String unquoted(String cell) {
        return cell.startsWith("\"") ? cell.replaceAll("^\"|\"$", "").replace("\"\"", "\"") : cell;
    }

    /** Puts each topic under those that have the tree numbers above its own. */
    static void link(InputFile file, Map<String, String> topics, SkosTriples skos) {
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
