package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * What every service has to know of a scheme's settings, above all to guard it. One that is being deleted is hidden from all.
 *
 * @param base what its own IRIs begin with. Absent where it has no stored settings, and from earlier releases' replicas
 */
public record SchemePolicy(
        String scheme,
        @Nullable String privateTo,
        List<String> editors,
        boolean deleted,
        @Nullable String base) {}
