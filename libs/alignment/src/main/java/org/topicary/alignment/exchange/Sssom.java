package org.topicary.alignment.exchange;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.topicary.contracts.Json;
import org.topicary.contracts.mapping.LinkEnd;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.formats.table.CellText;
import org.topicary.scheme.Spelling;

/** Writes SSSOM 1.0 as TSV. */
public final class Sssom {

    private static final String HEADER =
            "subject_id\tsubject_label\tpredicate_id\tpredicate_modifier\tobject_id\tobject_label\tmapping_justification\tconfidence\tmapping_date\tobject_source\n";
    private static final Map<String, String> BUILT_IN = Map.of(
            "http://www.w3.org/2004/02/skos/core#",
            "skos",
            "https://w3id.org/semapv/vocab/",
            "semapv",
            "https://w3id.org/sssom/",
            "sssom");
    private static final String SCHEMES = "schemes";
    private static final Set<String> RESERVED = Set.of("owl", "rdf", "rdfs", "xsd", "linkml", SCHEMES);

    private final String source;
    private final String target;
    /** By namespace. */
    private final Map<String, String> prefixes = new TreeMap<>(BUILT_IN);

    private final Set<String> taken = new HashSet<>(BUILT_IN.values());

    private Sssom(MappedScheme source, MappedScheme target) {
        this.source = source.id();
        this.target = target.id();
        prefixes.put(target.namespace(), SCHEMES);
        taken.addAll(RESERVED);
    }

    /** That a class has no counterpart is written only once an editor has accepted or rejected it. */
    public static String write(MappedScheme source, MappedScheme target, String license, List<MappingLink> links) {
        var writer = new Sssom(source, target);
        String rows = links.stream()
                .filter(link -> link.target() != null
                        || link.status() == LinkStatus.ACCEPTED
                        || link.status() == LinkStatus.REJECTED)
                .map(writer::row)
                .collect(joining());
        // A string of JSON is one of YAML too.
        return writer.prefixes.entrySet().stream()
                        .map(prefix ->
                                "#  " + Json.write(prefix.getValue()) + ": " + Json.write(prefix.getKey()) + "\n")
                        .sorted()
                        .collect(joining("", "#curie_map:\n", ""))
                + "#mapping_set_id: " + Json.write(source.base() + "mappings/" + source.id() + "/" + target.id()) + "\n"
                + "#license: " + Json.write(license) + "\n#mapping_tool: Topicary\n" + HEADER + rows;
    }

    private String row(MappingLink link) {
        LinkEnd object = link.target();
        Instant decided = link.decidedAt();
        return Stream.of(
                        curie(link.source().iri(), source),
                        CellText.guarded(link.source().label()),
                        "skos:" + link.relation().property(),
                        link.status() == LinkStatus.REJECTED ? "Not" : "",
                        object == null ? "sssom:NoTermFound" : curie(object.iri(), target),
                        object == null ? "" : CellText.guarded(object.label()),
                        decided != null ? "semapv:ManualMappingCuration" : "semapv:CompositeMatching",
                        decided != null || link.score() == null
                                ? ""
                                : BigDecimal.valueOf(link.score()).toPlainString(),
                        decided == null
                                ? ""
                                : LocalDate.ofInstant(decided, ZoneOffset.UTC).toString(),
                        SCHEMES + ":" + target)
                .map(Sssom::cell)
                .collect(joining("\t", "", "\n"));
    }

    private String curie(String iri, String scheme) {
        int local = Math.max(iri.indexOf(':'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#'))) + 1;
        return prefixes.computeIfAbsent(iri.substring(0, local), namespace -> newPrefix(scheme)) + ":"
                + iri.substring(local);
    }

    private String newPrefix(String scheme) {
        String stem = Character.isLetter(scheme.charAt(0)) ? scheme : "s" + scheme;
        String prefix = taken.contains(stem) ? stem + "_" + taken.size() : stem;
        taken.add(prefix);
        return prefix;
    }

    private static String cell(String text) {
        String line = Spelling.tidy(text);
        return line.contains("\"") ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }
}
