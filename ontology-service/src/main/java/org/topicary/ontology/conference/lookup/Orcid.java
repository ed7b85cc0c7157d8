package org.topicary.ontology.conference.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.people.AgentProfile;
import org.topicary.people.MatchScore;
import org.topicary.platform.outside.OutsideService;

/** ORCID's expanded search. A match is confident if exactly one record has both the name and an affiliation of the person. */
record Orcid(OutsideService service, Optional<String> token) {
    private static final int ROWS = 200;

    Optional<String> find(Party person, List<String> organisations, Runnable waiting) {
        if (organisations.isEmpty()) {
            return Optional.empty();
        }
        // Folded names hold nothing that Solr's syntax gives a meaning, but would miss the accents.
        String name = person.name().replaceAll("[\"\\\\]", " ");
        JsonNode answer = service.get(
                "/expanded-search/",
                Map.of("q", "given-and-family-names:\"" + name + "\"", "rows", String.valueOf(ROWS)),
                token,
                waiting);
        var ours = new AgentProfile(AgentKind.PERSON, List.of(person.name()), organisations, List.of());
        List<String> found = answer.path("expanded-result")
                .valueStream()
                .filter(record -> MatchScore.of(
                                ours,
                                new AgentProfile(
                                        AgentKind.PERSON,
                                        List.of(record.path("given-names").asText("") + " "
                                                + record.path("family-names").asText("")),
                                        record.path("institution-name")
                                                .valueStream()
                                                .map(JsonNode::asText)
                                                .toList(),
                                        List.of()))
                        .certain())
                .map(record -> record.path("orcid-id").asText())
                .toList();
        return found.size() == 1 && answer.path("num-found").asInt() <= ROWS
                ? TextSanitiser.orcid(found.get(0))
                : Optional.empty();
    }
}
