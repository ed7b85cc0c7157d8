package org.topicary.e2e;

import java.io.IOException;

/** Small schemes for tests. */
final class Schemes {
    private Schemes() {}

    /** In CSO's model, as Turtle: one root, and these topics under it. */
    static String turtle(String root, String... children) {
        var text = new StringBuilder("""
                @prefix cso: <http://cso.kmi.open.ac.uk/schema/cso#> .
                @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                %s rdfs:label "%s" .
                """.formatted(iri(root), root));
        for (String child : children) {
            text.append("%s cso:superTopicOf %s . %2$s rdfs:label \"%s\" .\n".formatted(iri(root), iri(child), child));
        }
        return text.toString();
    }

    /** Loads it under a new id, which is returned. */
    static String load(Stack stack, String root, String... children) throws IOException {
        String id = Stack.newId("scheme");
        stack.run("load", stack.file("scheme.ttl", turtle(root, children)), "--as", id)
                .succeeded();
        return id;
    }

    private static String iri(String label) {
        return "<http://example.org/" + Stack.encode(label) + ">";
    }
}
