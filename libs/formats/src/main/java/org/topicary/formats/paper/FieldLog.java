package org.topicary.formats.paper;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topicary.contracts.Texts;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.reading.FieldReport;
import org.topicary.formats.Xml;

/**
 * Notes what becomes of each column or field while files of one kind are read. A reader says where its values come from,
 * and its {@link PaperBuilder} says what it has kept. So the report tells what happened, and not what was meant to.
 */
final class FieldLog {
    /** A file may give each record names of its own. */
    private static final int MOST_FIELDS = 500;

    private static final int LONGEST_NAME = Texts.MAX_LABEL;

    private final Map<String, Set<String>> uses = new LinkedHashMap<>();
    private final Set<String> wrappers = new HashSet<>();
    private final Set<Field> found = EnumSet.noneOf(Field.class);
    private String[] sources = {};
    private boolean hasPapers;
    private long withoutText;

    /** The file has a field of this name. Unless something is read from it, it has been passed over. */
    void saw(String name) {
        if (uses.size() < MOST_FIELDS && !name.isBlank() && name.length() <= LONGEST_NAME) {
            uses.computeIfAbsent(name, first -> new LinkedHashSet<>());
        }
    }

    /** What is kept from now on comes from these fields, so far as they have been seen. */
    void from(String... names) {
        sources = names;
    }

    /** Sees a field, and takes it as the source. */
    void enter(String name) {
        saw(name);
        from(name);
    }

    /** Visits the children of the element that the cursor is on. One that has any is not listed beside them. */
    void descend(Xml xml, Xml.Child children) {
        String wrapper = xml.name();
        xml.children(child -> {
            if (uses.containsKey(wrapper)) {
                wrappers.add(wrapper);
            }
            children.visit(child);
        });
    }

    void became(String use) {
        for (String source : sources) {
            read(source, use);
        }
    }

    /** For a reader that knows beforehand, as from a table's header. */
    void read(String name, String use) {
        Set<String> known = uses.get(name);
        if (known != null) {
            known.add(use);
        }
    }

    void count(Paper paper) {
        hasPapers = true;
        withoutText += paper.length() == 0 && paper.subjects().isEmpty() ? 1 : 0;
        for (Field field : Field.values()) {
            if (!found.contains(field) && field.isIn(paper)) {
                found.add(field);
            }
        }
    }

    boolean hasPapers() {
        return hasPapers;
    }

    long withoutText() {
        return withoutText;
    }

    Set<Field> found() {
        return found;
    }

    List<FieldReport.FieldUse> uses() {
        return uses.entrySet().stream()
                .filter(field -> !field.getValue().isEmpty() || !wrappers.contains(field.getKey()))
                .map(field -> new FieldReport.FieldUse(
                        field.getKey().replaceAll("\\p{Cc}", " "), List.copyOf(field.getValue())))
                .toList();
    }
}
