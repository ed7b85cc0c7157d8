package org.topicary.mapping.outside;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.TopicRef;
import org.topicary.platform.outside.OutsideService;
import org.topicary.scheme.Spelling;
import org.topicary.scheme.Topic;

/** DBpedia's SPARQL endpoint, which knows what an entity is called elsewhere. */
record Dbpedia(OutsideService service) {
    private static final String SAME_AS = "http://www.w3.org/2002/07/owl#sameAs";
    private static final String ARTICLE = "http://xmlns.com/foaf/0.1/isPrimaryTopicOf";
    /** The shorter first. */
    private static final List<String> DESCRIPTIONS =
            List.of("http://www.w3.org/2000/01/rdf-schema#comment", "http://dbpedia.org/ontology/abstract");

    private static final Pattern KNOWLEDGE_BASES = Pattern.compile(
            "https?://((www\\.)?wikidata\\.org|yago-knowledge\\.org|rdf\\.freebase\\.com|sw\\.(open)?cyc\\.(com|org))/\\S+");
    private static final Pattern WIKIPEDIA = Pattern.compile("https?://\\w+\\.wikipedia\\.org/\\S+");
    private static final Pattern OWN = Pattern.compile("https?://dbpedia\\.org/resource/.+");

    static boolean isLinked(Topic topic) {
        return topic.outsideLinks().stream()
                .anyMatch(link -> link.isIdentity() && OWN.matcher(link.iri()).matches());
    }

    /** What the entity would add to the topic. A definition that the topic has is left alone. */
    List<Change> additions(Topic topic, String entity, Runnable waiting) {
        String query =
                "SELECT ?p ?o WHERE { VALUES ?p { %s } <%s> ?p ?o FILTER (isIRI(?o) || langMatches(lang(?o), 'en')) }"
                        .formatted(
                                Stream.concat(Stream.of(SAME_AS, ARTICLE), DESCRIPTIONS.stream())
                                        .collect(joining("> <", "<", ">")),
                                entity);
        List<JsonNode> facts = service.ask(Map.of("query", query), "application/sparql-results+json", waiting)
                .at("/results/bindings")
                .valueStream()
                .toList();
        Function<String, Stream<String>> values = property -> facts.stream()
                .filter(fact -> fact.at("/p/value").asText().equals(property))
                .map(fact -> Spelling.tidy(fact.at("/o/value").asText()))
                .distinct()
                .sorted();
        var changes = new ArrayList<Change>();
        values.apply(SAME_AS)
                .filter(KNOWLEDGE_BASES.asMatchPredicate())
                .forEach(iri -> changes.add(change(ChangeAction.ADD_SAME_AS, topic, iri)));
        values.apply(ARTICLE)
                .filter(WIKIPEDIA.asMatchPredicate())
                .forEach(iri -> changes.add(change(ChangeAction.ADD_RELATED_LINK, topic, iri)));
        changes.removeIf(change ->
                topic.outsideLinks().stream().anyMatch(link -> link.iri().equals(change.text())));
        DESCRIPTIONS.stream()
                .flatMap(values)
                .filter(text -> topic.definitions().isEmpty() && !text.isEmpty() && text.length() <= Texts.MAX_PROSE)
                .findFirst()
                .ifPresent(text -> changes.add(change(ChangeAction.SET_DEFINITION, topic, text)));
        return changes;
    }

    static Change change(ChangeAction action, Topic topic, String text) {
        return new Change(action, TopicRef.existing(topic.iri(), topic.label()), null, text);
    }
}
