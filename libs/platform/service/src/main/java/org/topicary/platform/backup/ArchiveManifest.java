package org.topicary.platform.backup;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/**
 * The first entry of a service's archive. An entry for each table follows, in the text format of PostgreSQL's COPY.
 *
 * @param migrations the versions that had been applied, and so the shape of the tables
 * @param tables the columns of each
 * @param sequences the last value of each that has been used
 */
record ArchiveManifest(List<String> migrations, Map<String, List<String>> tables, Map<String, Long> sequences) {
    static final String ENTRY = "contents.json";

    static String entryOf(String table) {
        return table + ".tsv";
    }

    /** The table and its columns, as COPY names them. */
    String copied(String table) {
        return requireNonNull(tables.get(table)).stream()
                .map(JdbcTransaction::quote)
                .collect(joining(", ", JdbcTransaction.quote(table) + " (", ")"));
    }
}
