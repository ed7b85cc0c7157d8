package org.topicary.scheme;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The graph of one release. Topics are numbered from zero in the order of their labels, so a sorted list of numbers is
 * an alphabetical list of topics. A topic may have several parents, and the hierarchy may have cycles.
 */
public final class Snapshot {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private final List<Topic> topics;
    private final Links parents;
    private final Links children;
    private final Links contributesTo;
    private final Map<String, Integer> byIri = new HashMap<>();
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final OptionalInt mainRoot;

    Snapshot(List<Topic> topics, Links parents, Links contributesTo) {
        this.topics = List.copyOf(topics);
        this.parents = parents;
        this.children = parents.inverse();
        this.contributesTo = contributesTo;
        index();
        this.mainRoot = widestRoot();
    }

    public int size() {
        return topics.size();
    }

    public int labelCount() {
        return topics.stream()
                .mapToInt(topic -> 1 + topic.alternativeLabels().size())
                .sum();
    }

    public Topic topic(int number) {
        return topics.get(number);
    }

    public List<Topic> topics() {
        return topics;
    }

    public Links parents() {
        return parents;
    }

    public Links children() {
        return children;
    }

    /** From a topic to those that its research feeds, without being part of them. */
    public Links contributesTo() {
        return contributesTo;
    }

    /** The topic that has this IRI, as its own or as an alias. */
    public OptionalInt findByIri(String iri) {
        return found(byIri.get(iri));
    }

    /** The topic that has this label, whatever the letter case and spacing. A preferred label wins over others. */
    public OptionalInt findByLabel(String label) {
        return found(byLabel.get(key(label)));
    }

    /** The topic that a person means by an IRI or a label. */
    public OptionalInt find(String iriOrLabel) {
        var topic = findByIri(iriOrLabel);
        return topic.isPresent() ? topic : findByLabel(iriOrLabel);
    }

    public int[] roots() {
        return IntStream.range(0, size())
                .filter(topic -> parents.of(topic).length == 0)
                .toArray();
    }

    /** The root with the most descendants. There is none where every topic has a parent. */
    public OptionalInt mainRoot() {
        return mainRoot;
    }

    private void index() {
        for (int number = 0; number < size(); number++) {
            byIri.put(topic(number).iri(), number);
            byLabel.putIfAbsent(key(topic(number).label()), number);
        }
        for (int number = 0; number < size(); number++) {
            for (String alias : topic(number).aliases()) {
                byIri.put(alias, number);
            }
            for (String label : topic(number).alternativeLabels()) {
                byLabel.putIfAbsent(key(label), number);
            }
        }
    }

    private OptionalInt widestRoot() {
        var widest = OptionalInt.empty();
        int most = -1;
        for (int root : roots()) {
            int descendants = children.reachableFrom(root).cardinality();
            if (descendants > most) {
                most = descendants;
                widest = OptionalInt.of(root);
            }
        }
        return widest;
    }

    private static String key(String label) {
        var composed = Normalizer.normalize(label, Normalizer.Form.NFKC);
        return SPACES.matcher(composed).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    private static OptionalInt found(@Nullable Integer number) {
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }
}
