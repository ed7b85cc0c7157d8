package org.topicary.alignment.exchange;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topicary.contracts.mapping.LinkEnd;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.scheme.Iris;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/** The classes of one scheme, as files and people name them. */
public final class ClassResolver {
    /** A spreadsheet saves 0101 as 101, or as 101.0. */
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)(?:[.,]0)?");

    private final String scheme;
    private final Snapshot snapshot;
    private final Map<String, List<String>> codesByNumber;

    public ClassResolver(String scheme, Snapshot snapshot) {
        this.scheme = scheme;
        this.snapshot = snapshot;
        this.codesByNumber = snapshot.topics().stream()
                .flatMap(topic -> topic.notations().stream())
                .filter(NUMBER.asMatchPredicate())
                .distinct()
                .collect(groupingBy(ClassResolver::withoutZeros));
    }

    public String scheme() {
        return scheme;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public LinkEnd end(int number) {
        Topic topic = snapshot.topic(number);
        String id = topic.notations().stream()
                .filter(code -> topic.iri().startsWith(MappedScheme.PLACEHOLDER)
                        && topic.iri().endsWith("/topics/" + Iris.encode(code)))
                .findFirst()
                .orElse(topic.iri());
        return new LinkEnd(topic.iri(), id, topic.label());
    }

    /** By IRI, code or label, or else by a code that differs in nothing but its leading zeros. */
    public OptionalInt find(String name) {
        OptionalInt topic = stated(name);
        List<String> codes = topic.isPresent() ? List.of() : codes(name);
        return codes.size() == 1 ? snapshot.findByNotation(codes.get(0)) : topic;
    }

    public int require(String name) {
        return find(name)
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(scheme + " has no class " + describe(name) + "."));
    }

    public String iri(String name) {
        return snapshot.topic(require(name)).iri();
    }

    /** Of a name that was found, whether it took other leading zeros to find it. */
    boolean needsZeros(String name) {
        return stated(name).isEmpty();
    }

    /** A name that was not found, in quotes, with the cause where one is known. */
    String describe(String name) {
        List<String> codes = codes(name);
        return "'" + name + "'"
                + (codes.size() > 1
                        ? " (a spreadsheet may have stripped its leading zeros, but it could be "
                                + String.join(" or ", codes) + ")"
                        : "");
    }

    /** Any other text stays as it is. */
    static String withoutZeros(String code) {
        Matcher number = NUMBER.matcher(code);
        return number.matches() ? number.group(1) : code;
    }

    private OptionalInt stated(String name) {
        OptionalInt topic = snapshot.findByNotation(name);
        return topic.isPresent() ? topic : snapshot.find(name);
    }

    private List<String> codes(String name) {
        return codesByNumber.getOrDefault(withoutZeros(name), List.of());
    }
}
