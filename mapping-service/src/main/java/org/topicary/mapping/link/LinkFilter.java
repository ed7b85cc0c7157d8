package org.topicary.mapping.link;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.mapping.LinkStatus;

/**
 * Which links of a mapping are wanted.
 *
 * @param top only each class's best so many of the last run
 * @param topic only those of this source class, by IRI
 */
public record LinkFilter(
        Set<LinkStatus> statuses,
        @Nullable Integer top,
        boolean onlyStale,
        @Nullable String topic) {
    /** Takes the parameters from ?3 to ?6. */
    static final String SQL = """
status = any(string_to_array(?3, ',')) and (?4 = 0 or rank <= ?4) and (not ?5 or stale is not null)
and (?6 = '' or source_iri = ?6)
""";

    public static LinkFilter of(LinkStatus... statuses) {
        return new LinkFilter(Set.of(statuses), null, false, null);
    }

    Object[] parameters(MappingKey pair, Object... more) {
        return Stream.concat(
                        Stream.<Object>of(
                                pair.source(),
                                pair.target(),
                                statuses.stream().map(LinkStatus::name).collect(joining(",")),
                                requireNonNullElse(top, 0),
                                onlyStale,
                                requireNonNullElse(topic, "")),
                        Stream.of(more))
                .toArray();
    }
}
