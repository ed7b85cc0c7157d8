package org.topicary.conference.dump;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.people.NameNormaliser;
import org.topicary.scheme.Iris;

/** The keys and the outside names of a dump's resources. */
final class DumpNodes {
    /** What relative IRIs are resolved against. They name nothing outside their file. */
    static final String BASE = "https://topicary.invalid/dump/";

    private static final Pattern OWN_PART = Pattern.compile(".*(?:/papers?/|/\\d{4}/)(.+)");

    private DumpNodes() {}

    /** The end of each IRI, as "demo-7" is of .../2014/paper/demo/7, or the whole path where ends are alike. */
    static Map<Value, String> keys(List<Value> nodes, Function<Value, String> title) {
        Function<Value, String> end = node -> {
            Matcher own = OWN_PART.matcher(node.stringValue());
            return NameNormaliser.slug(TextSanitiser.line(
                    node.isBNode()
                            ? title.apply(node)
                            : Iris.decode(own.matches() ? own.group(1) : Iris.slug(node.stringValue()))));
        };
        Map<String, Long> uses = nodes.stream().collect(groupingBy(end, Collectors.counting()));
        var taken = new HashSet<String>();
        var keys = new LinkedHashMap<Value, String>();
        for (Value node : nodes) {
            boolean telling = node.isBNode() || uses.getOrDefault(end.apply(node), 0L) == 1;
            keys.put(
                    node,
                    NameNormaliser.claim(
                            telling
                                    ? end.apply(node)
                                    : NameNormaliser.slug(TextSanitiser.line(
                                            node.stringValue().replaceFirst(".*?//[^/]*", ""))),
                            taken));
        }
        return keys;
    }

    /** Its own IRI, and then those that it is said to be the same as. One that ends in a slash is what a script made of no name. */
    static List<String> sameAs(Value node, DumpStatements dump) {
        return Stream.concat(Stream.of(node), dump.all(node, DumpProperty.SAME_AS).stream())
                .filter(Value::isIRI)
                .map(Value::stringValue)
                .map(iri ->
                        iri.contains("orcid.org/") ? TextSanitiser.orcid(iri).orElse("") : TextSanitiser.url(iri))
                .filter(iri -> !iri.isEmpty() && !iri.startsWith("https://topicary.invalid/") && !iri.endsWith("/"))
                .distinct()
                .toList();
    }
}
