package org.topicary.conference.directory;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.graph.ConferenceIris;
import org.topicary.conference.graph.ConferenceTriples;
import org.topicary.conference.graph.RoleTriples;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.AgentName;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.scheme.Iris;
import org.topicary.sparql.graph.Graph;

/**
 * The published conferences and the identities of their people and organisations. It is immutable: a change in the
 * database makes a new one.
 */
public final class ConferenceDirectory {
    /** Only there is a source's IRI sure to name a person or an organisation, and nothing that a scheme describes. */
    private static final Pattern DOG_FOOD = Pattern.compile(
            "https?://(?:data\\.semanticweb\\.org|w3id\\.org/scholarlydata)/(person|organi)[sz]?(?:ation)?/(.+)");

    private final String revision;
    private final ConferenceIris addresses;
    private final Map<String, PublishedConference> editions = new LinkedHashMap<>();
    private final List<AgentPair> pairs;
    private final Map<String, AgentPair> merges = new HashMap<>();
    private final Map<String, List<Mention>> mentions = new HashMap<>();
    private final Map<String, Drawing> drawings = new LinkedHashMap<>();
    private final Map<IRI, Graph> graphs = new LinkedHashMap<>();
    private final Map<IRI, IRI> aliases = new HashMap<>();

    /** A record of a person or an organisation in one conference. */
    record Mention(PublishedConference edition, Party party) {
        String id() {
            return edition.id(party.key());
        }
    }

    /** A graph, with all that it was made from. */
    private record Drawing(List<Object> inputs, Graph graph) {}

    /** The graphs of the one before are kept where they would come out the same. */
    public ConferenceDirectory(
            String revision,
            ConferenceIris addresses,
            Collection<PublishedConference> all,
            List<AgentPair> pairs,
            @Nullable ConferenceDirectory before) {
        this.revision = revision;
        this.addresses = addresses;
        this.pairs = pairs;
        pairs.stream()
                .filter(pair -> pair.status() == DuplicateStatus.MERGED)
                .forEach(pair -> merges.put(pair.other(), pair));
        all.stream()
                .sorted(comparing(
                                (PublishedConference edition) -> requireNonNullElse(edition.year(), Integer.MAX_VALUE))
                        .thenComparing(PublishedConference::name))
                .forEach(edition -> {
                    editions.put(edition.name(), edition);
                    edition.programme().parties().forEach(party -> add(new Mention(edition, party)));
                    Drawing drawing = draw(edition, before == null ? null : before.drawings.get(edition.name()));
                    drawings.put(edition.name(), drawing);
                    graphs.put(Values.iri(ConferenceIris.graph(edition.name())), drawing.graph);
                });
        if (!all.isEmpty()) {
            graphs.put(Values.iri(RoleTriples.GRAPH), Graph.of(RoleTriples.all(addresses)::forEach));
        }
    }

    public String revision() {
        return revision;
    }

    public ConferenceIris addresses() {
        return addresses;
    }

    /** In the order of time. */
    public Collection<PublishedConference> editions() {
        return editions.values();
    }

    public Optional<PublishedConference> find(String name) {
        return Optional.ofNullable(editions.get(name));
    }

    public PublishedConference edition(String name) {
        return find(name)
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because("No conference '" + name + "' is published."));
    }

    /** The latest first. */
    public List<AgentPair> pairs() {
        return pairs;
    }

    /** The id whose IRI this record has. */
    public String root(String id) {
        AgentPair merge = merges.get(id);
        return merge == null ? id : root(merge.kept());
    }

    /** The root of the agent that a user has named. */
    public String agent(AgentKind kind, String slug) {
        String id = root(kind.section() + "/" + slug);
        if (!mentions.containsKey(id)) {
            throw ProblemCode.NOT_FOUND.because(
                    "No published conference has the " + kind.name().toLowerCase(Locale.ROOT) + " '" + slug
                            + "'. Give an id, as the list of " + kind.section() + " shows them.");
        }
        return id;
    }

    public Map<IRI, Graph> graphs() {
        return graphs;
    }

    /** From the IRIs that agents had in their sources or before a merge, to those that they have. */
    public Map<IRI, IRI> aliases() {
        return aliases;
    }

    public Graph graph(String name) {
        return requireNonNull(drawings.get(edition(name).name())).graph;
    }

    Set<String> agents() {
        return mentions.keySet();
    }

    /** Of all the records that are merged into this root. */
    List<Mention> mentions(String root) {
        return mentions.getOrDefault(root, List.of());
    }

    boolean isMergedInto(String id, String above) {
        AgentPair merge = merges.get(id);
        return id.equals(above) || (merge != null && isMergedInto(merge.kept(), above));
    }

    /** As the conference spells it. */
    AgentName name(PublishedConference edition, String key) {
        return new AgentName(
                Iris.slug(root(edition.id(key))), edition.party(key).name());
    }

    List<AgentName> names(PublishedConference edition, Stream<String> keys) {
        return keys.map(key -> name(edition, key)).distinct().toList();
    }

    private void add(Mention mention) {
        String root = root(mention.id());
        mentions.computeIfAbsent(root, first -> new ArrayList<>()).add(mention);
        IRI iri = Values.iri(addresses.agent(root));
        if (!root.equals(mention.id())) {
            aliases.put(Values.iri(addresses.agent(mention.id())), iri);
        }
        for (String source : mention.party.sameAs()) {
            Matcher known = DOG_FOOD.matcher(source);
            if (known.matches()) {
                var values = SimpleValueFactory.getInstance();
                aliases.putIfAbsent(
                        values.createIRI("https://w3id.org/scholarlydata/"
                                + (known.group(1).equals("person") ? "person/" : "organisation/") + known.group(2)),
                        iri);
            }
        }
    }

    private Drawing draw(PublishedConference edition, @Nullable Drawing before) {
        Map<String, String> ids = edition.programme().parties().stream()
                .collect(toMap(Party::key, party -> root(edition.id(party.key()))));
        // What the machine merges as it comes in never had an IRI of its own.
        Map<String, String> former = ids.keySet().stream()
                .filter(key -> Optional.ofNullable(merges.get(edition.id(key)))
                        .filter(merge -> !merge.decidedBy().isEmpty())
                        .isPresent())
                .collect(toMap(key -> key, edition::id));
        List<Object> inputs = List.of(edition.revision(), addresses, ids, former);
        if (before != null && before.inputs.equals(inputs)) {
            return before;
        }
        var triples = new ConferenceTriples(
                edition.name(), edition.programme(), addresses, key -> requireNonNull(ids.get(key)));
        triples.addTopics(new TreeMap<>(edition.topics()));
        new TreeMap<>(former).forEach(triples::addFormerId);
        triples.addMetadata(edition.content().publishedAt(), edition.content().read());
        return new Drawing(inputs, Graph.of(triples.triples()::forEach));
    }
}
