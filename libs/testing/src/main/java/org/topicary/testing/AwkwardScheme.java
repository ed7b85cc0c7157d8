package org.topicary.testing;

import java.util.stream.Stream;

/** A scheme with a cycle, a very wide and a very deep branch, and IRIs that are hard to put into an address. */
public final class AwkwardScheme {
    /** The width of the one branch, and the depth of the other. */
    public static final int SIZE = 10_000;

    public static final String NAMESPACE = "http://example.org/";

    private AwkwardScheme() {}

    public static String triples() {
        var links = new StringBuilder(link("ring1", "ring2") + link("ring2", "ring1") + link("ring1", "ring1"));
        for (int i = 1; i <= SIZE; i++) {
            links.append(link("wide" + i, "deep0")).append(link("deep" + i, "deep" + (i - 1)));
        }
        Stream.of(
                        "c%2B%2B",
                        "c++x", "tcp%2Fip", "théorie", "caf%C3%A9", "a/b/nested", "terms#hash", "node.html", "100%25")
                .forEach(name -> links.append(link(name, "deep1")));
        return links.toString();
    }

    /** Some of its topics: the end of each one's IRI, and the end of its page's address. */
    public static Stream<String[]> namesAndSlugs() {
        return """
                ring1 ring1
                deep0 deep0
                deep10000 deep10000
                wide7 wide7
                c%2B%2B c%2B%2B
                c%2B%2B c++
                c++x c++x
                tcp%2Fip tcp%2Fip
                théorie th%C3%A9orie
                caf%C3%A9 caf%C3%A9
                a/b/nested nested
                terms#hash hash
                node.html node.html
                100%25 100%25
                """.lines().map(line -> line.split(" ", 2));
    }

    private static String link(String child, String parent) {
        return "<" + NAMESPACE + child + "> <http://www.w3.org/2004/02/skos/core#broader> <" + NAMESPACE + parent
                + "> .\n";
    }
}
