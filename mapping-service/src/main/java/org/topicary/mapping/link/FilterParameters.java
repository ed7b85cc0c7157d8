package org.topicary.mapping.link;

import static java.util.stream.Collectors.toSet;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingOptions;
import org.topicary.contracts.query.QueryParameters;

/** {@link LinkFilter} as query parameters. */
public record FilterParameters(
        @RestQuery @Parameter(description = "candidate, proposed, accepted or rejected. May be repeated")
        List<String> status,

        @RestQuery @Parameter(description = "Only each class's best so many of the last run") @Nullable
        String top,

        @RestQuery @Parameter(description = "true gives only those that a release has affected") @Nullable
        String stale,

        @RestQuery @Parameter(description = "Only those of one source class, by id, label or IRI") @Nullable
        String topic) {

    /** The usual statuses are those that are meant where none is named, unless the best of each class are asked for. */
    LinkFilter parse(Supplier<ClassResolver> source, LinkStatus... usual) {
        Set<LinkStatus> statuses = status.stream()
                .map(each -> QueryParameters.oneOf("status", each, LinkStatus.class))
                .collect(toSet());
        Set<LinkStatus> otherwise = top == null ? Set.of(usual) : EnumSet.complementOf(EnumSet.of(LinkStatus.REJECTED));
        return new LinkFilter(
                statuses.isEmpty() ? otherwise : statuses,
                top == null ? null : QueryParameters.between("top", top, 1, MappingOptions.MAX_TOP),
                stale != null && QueryParameters.yesOrNo("stale", stale),
                topic == null ? null : source.get().iri(topic));
    }
}
