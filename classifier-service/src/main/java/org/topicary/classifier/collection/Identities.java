package org.topicary.classifier.collection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Paper;

/** Tells which papers are the same: those with one DOI, or with one id unless their DOIs differ, or else with one text. */
final class Identities {
    private final Map<String, UUID> byDoi = new HashMap<>();
    private final Map<String, Known> byId = new HashMap<>();

    private record Known(UUID identity, @Nullable String doi) {}

    void know(UUID identity, @Nullable String doi, @Nullable String id) {
        if (doi != null) {
            byDoi.putIfAbsent(lower(doi), identity);
        }
        if (id != null) {
            byId.merge(
                    id,
                    new Known(identity, doi),
                    (first, next) -> first.identity.equals(identity) && doi != null ? next : first);
        }
    }

    UUID of(Paper paper) {
        UUID identity = find(paper);
        know(identity, paper.doi(), paper.id());
        return identity;
    }

    private UUID find(Paper paper) {
        String doi = paper.doi();
        UUID sameDoi = doi == null ? null : byDoi.get(lower(doi));
        Known sameId = paper.id() == null ? null : byId.get(paper.id());
        if (sameDoi != null) {
            return sameDoi;
        } else if (sameId != null && (doi == null || sameId.doi == null)) {
            return sameId.identity;
        }
        String name = doi != null ? "doi " + lower(doi) : paper.id() != null ? "id " + paper.id() : Json.write(paper);
        return UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    }

    private static String lower(String doi) {
        return doi.toLowerCase(Locale.ROOT);
    }
}
