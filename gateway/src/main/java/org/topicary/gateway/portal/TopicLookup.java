package org.topicary.gateway.portal;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.scheme.Relation;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicPage;
import org.topicary.contracts.scheme.TopicPath;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;

/** What pages ask about the topics of the release that they show. A topic is named by its IRI or a label. */
@Singleton
public final class TopicLookup {
    private final OntologyClient ontology;

    TopicLookup(@RestClient OntologyClient ontology) {
        this.ontology = ontology;
    }

    public Uni<TopicDetail> described(SchemeView scheme, String name) {
        return Service.ONTOLOGY
                .call(ontology.topics(scheme.id(), scheme.version(), true, List.of(name)))
                .map(found -> found.get(0));
    }

    /** With their neighbours, by IRI, in the order given. */
    public Uni<Map<String, TopicDetail>> details(SchemeView scheme, Stream<String> names) {
        return Service.ONTOLOGY
                .call(ontology.topics(
                        scheme.id(), scheme.version(), false, names.distinct().toList()))
                .map(found -> found.stream()
                        .collect(Collectors.toMap(
                                TopicDetail::iri, topic -> topic, (one, same) -> one, LinkedHashMap::new)));
    }

    /** Each begins with the topic. The shorter come first. */
    public Uni<List<TopicPath>> pathsToRoots(SchemeView scheme, String name, int limit) {
        return Service.ONTOLOGY.call(ontology.pathsToRoots(scheme.id(), scheme.version(), name, limit));
    }

    public Uni<TopicPage> relatives(SchemeView scheme, String name, Relation relation, int first) {
        return Service.ONTOLOGY.call(
                ontology.relatives(scheme.id(), relation.name(), scheme.version(), name, null, first, null));
    }
}
