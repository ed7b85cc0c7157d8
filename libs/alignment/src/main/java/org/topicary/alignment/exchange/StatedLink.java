package org.topicary.alignment.exchange;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.formats.InputFile;

/**
 * A link as a file has it.
 *
 * @param source empty where the file says that the target has no counterpart, and likewise the target
 * @param line where it stands in the file
 */
record StatedLink(String source, String target, MatchRelation relation, boolean negated, long line) {
    private static final Map<String, MatchRelation> RELATIONS = Map.ofEntries(
            Map.entry("=", MatchRelation.EXACT),
            Map.entry("<", MatchRelation.BROAD),
            Map.entry(">", MatchRelation.NARROW),
            Map.entry("~", MatchRelation.CLOSE),
            Map.entry("sameas", MatchRelation.EXACT),
            Map.entry("equivalentclass", MatchRelation.EXACT),
            Map.entry("equivalence", MatchRelation.EXACT),
            Map.entry("subclassof", MatchRelation.BROAD),
            Map.entry("subsumed", MatchRelation.BROAD),
            Map.entry("subsumes", MatchRelation.NARROW),
            Map.entry("seealso", MatchRelation.RELATED),
            Map.entry("hasdbxref", MatchRelation.RELATED),
            Map.entry("", MatchRelation.EXACT));

    /** From a word, a sign, a CURIE or an IRI. */
    static MatchRelation relation(String name, InputFile file, long line) {
        String key = name.replaceFirst(".*[:#/]", "").toLowerCase(Locale.ROOT);
        return Stream.of(MatchRelation.values())
                .filter(each ->
                        each.name().equalsIgnoreCase(key) || each.property().equalsIgnoreCase(key))
                .findFirst()
                .or(() -> Optional.ofNullable(RELATIONS.get(key)))
                .orElseThrow(
                        () -> file.invalid(
                                line,
                                "'" + name
                                        + "' is no known relation. Use exact, close, broad, narrow or related, or their SKOS properties."));
    }

    /** That a target class has no counterpart, which a mapping says of its source classes only. */
    boolean isAboutTargetAlone() {
        return source.isEmpty() && relation == MatchRelation.NONE;
    }

    StatedLink inverse() {
        return new StatedLink(target, source, relation.inverse(), negated, line);
    }
}
