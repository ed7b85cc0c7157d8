package org.topicary.formats.tags;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Paper;
import org.topicary.formats.table.Header;

/** The topics that an entry lacks join its keywords. */
final class BibtexTags implements RecordFormat {
    private static final Pattern OPENING = Pattern.compile("(?m)^[\\h\\uFEFF]*+@([a-zA-Z]++)\\s*+[{(]([^,\\n]*+,?)");
    private static final Pattern KEYWORDS = Pattern.compile("(?i)[,\\s]keywords\\s*+=\\s*+(.)");
    private static final Pattern SPECIAL = Pattern.compile("[&%$#_]");

    @Override
    public List<Slot> slots(String file) {
        List<MatchResult> openings = OPENING.matcher(file).results().toList();
        return IntStream.range(0, openings.size())
                .filter(at -> !openings.get(at).group(1).matches("(?i)string|comment|preamble"))
                .<Slot>mapToObj(at -> result -> tagged(
                        file,
                        openings.get(at),
                        at + 1 < openings.size() ? openings.get(at + 1).start() : file.length(),
                        result))
                .toList();
    }

    private static Splice tagged(String file, MatchResult opening, int end, Classification result) {
        Matcher field = KEYWORDS.matcher(file).region(Math.max(opening.start(), opening.end() - 1), end);
        if (!field.find()) {
            String labels = labels(result, "", ", ");
            boolean hasFields = opening.group(2).endsWith(",");
            int place = hasFields
                    ? opening.end()
                    : opening.start(2)
                            + StringUtils.stripEnd(opening.group(2), "}) \r").length();
            return new Splice(
                    place,
                    place,
                    labels.isEmpty()
                            ? ""
                            : (hasFields ? "" : ",")
                                    + RecordFormat.lineEnding(opening.group() + file.substring(opening.end(), end))
                                    + "  keywords = {" + labels + "},");
        } else if (!"{\"".contains(field.group(1))) {
            // An abbreviation, to which BibTeX can join a text.
            String labels = labels(result, "", ", ");
            return new Splice(field.start(1), field.start(1), labels.isEmpty() ? "" : "{" + labels + ", } # ");
        }
        int closing = closing(file, field.end(), end, field.group(1).equals("{") ? '}' : '"');
        String present = file.substring(field.end(), closing);
        String separator = present.contains(";") ? "; " : ", ";
        String labels = labels(result, present, separator);
        return new Splice(closing, closing, labels.isEmpty() || present.isBlank() ? labels : separator + labels);
    }

    private static String labels(Classification result, String present, String separator) {
        Set<String> known =
                Stream.of(StringUtils.split(present, ",;")).map(Header::key).collect(toSet());
        return result.topics().stream()
                .map(topic -> latex(topic.label().replace(separator.strip(), "")))
                .filter(label -> !known.contains(Header.key(label)))
                .distinct()
                .collect(joining(separator));
    }

    private static int closing(String file, int from, int end, char mark) {
        int depth = 0;
        for (int at = from; at < end; at++) {
            char character = file.charAt(at);
            if (character == mark && depth == 0) {
                return at;
            }
            depth += character == '{' ? 1 : character == '}' ? -1 : 0;
        }
        return from;
    }

    /** The type is {@code misc}, since every other one has fields that must not be missing. */
    @Override
    public String fileOf(List<Paper> papers) {
        var keys = new HashSet<String>();
        var entries = new StringJoiner("\n");
        int number = 0;
        for (Paper paper : papers) {
            number++;
            String key = requireNonNullElse(paper.id(), "paper" + number).replaceAll("[^\\w./:-]", "-");
            // BibTeX drops an entry whose key it has seen, in any letter case.
            while (!keys.add(key.toLowerCase(Locale.ROOT))) {
                key += "-" + number;
            }
            String authors = paper.authors().stream()
                    .map(AuthorName::of)
                    .map(BibtexTags::author)
                    .collect(joining(" and "));
            entries.add("@misc{" + key + ",\n"
                    + field("title", latex(requireNonNullElse(paper.title(), "")))
                    + field("author", authors)
                    + field("year", Objects.toString(paper.year(), ""))
                    // Styles print a DOI verbatim, so an escape would become part of it.
                    + field("doi", requireNonNullElse(paper.doi(), "").replaceAll("[\\\\{}\\s]", ""))
                    + "}\n");
        }
        return entries.toString();
    }

    private static String author(AuthorName name) {
        return name.given().isEmpty()
                ? "{" + latex(name.family()) + "}"
                : latex(name.family() + ", " + (name.suffix().isEmpty() ? "" : name.suffix() + ", ") + name.given());
    }

    private static String field(String name, String value) {
        return value.isEmpty() ? "" : "  " + name + " = {" + value + "},\n";
    }

    /** No text may open a command, a group or an entry. */
    private static String latex(String text) {
        return SPECIAL.matcher(StringUtils.normalizeSpace(text.replaceAll("[\\\\{}\"^~]", " ")))
                .replaceAll("\\\\$0");
    }
}
