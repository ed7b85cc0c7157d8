package org.topicary.formats.tags;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Paper;

/** A KW line for each topic that is not among a record's keywords. */
final class RisTags implements RecordFormat {
    private static final Pattern END = Pattern.compile("(?im)^\\h*ER\\h+[-–—]\\h*$");
    private static final Pattern KEYWORD = Pattern.compile("(?im)^\\h*KW\\h+[-–—](.*)$");

    /** Of an author or a keyword. */
    private static final int LONGEST_NAME = 255;

    @Override
    public List<Slot> slots(String file) {
        String ending = RecordFormat.lineEnding(file);
        var slots = new ArrayList<Slot>();
        Matcher end = END.matcher(file);
        for (int from = 0; end.find(); from = end.end()) {
            int place = end.start();
            Set<String> present = KEYWORD.matcher(file)
                    .region(from, place)
                    .results()
                    .map(line -> key(line.group(1)))
                    .collect(toSet());
            slots.add(result -> new Splice(
                    place,
                    place,
                    result.topics().stream()
                            .map(topic -> restricted(topic.label()))
                            .filter(label -> !present.contains(key(label)))
                            .distinct()
                            .map(label -> line("KW", label) + ending)
                            .collect(joining())));
        }
        return slots;
    }

    @Override
    public String fileOf(List<Paper> papers) {
        return papers.stream()
                .flatMap(paper -> Stream.of(
                                Stream.of(line("TY", "JOUR"), line("ID", paper.id()), line("TI", paper.title())),
                                paper.authors().stream()
                                        .map(author -> line("AU", restricted(author(AuthorName.of(author))))),
                                Stream.of(line("PY", paper.year()), line("DO", paper.doi()), "ER  - "))
                        .flatMap(lines -> lines))
                .filter(line -> !line.isEmpty())
                .collect(joining("\r\n", "", "\r\n"));
    }

    private static String author(AuthorName name) {
        return Stream.of(name.family(), name.given(), name.suffix())
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    /** An author or a keyword may have no asterisk, so "A* search" is spelt as it is spoken. */
    private static String restricted(String text) {
        return StringUtils.truncate(text.replaceAll("(?<=\\p{L})\\*", "-star").replace("*", ""), LONGEST_NAME);
    }

    private static String line(String tag, @Nullable Object value) {
        return value == null
                ? ""
                : tag + "  - " + value.toString().replaceAll("[\\s\\v]+", " ").strip();
    }

    private static String key(String keyword) {
        return StringUtils.normalizeSpace(keyword).toLowerCase(Locale.ROOT);
    }
}
