package org.topicary.e2e;

import java.io.IOException;
import org.topicary.testing.Fixtures;

/** Small schemes for tests. */
final class Schemes {
    private Schemes() {}

    /** In CSO's model, as Turtle: one root, and these topics under it. */
    static String turtle(String root, String... children) {
        return Fixtures.turtle(root, children);
    }

    /** Loads it under a new id, which is returned. */
    static String load(Stack stack, String root, String... children) throws IOException {
        String id = Stack.newId("scheme");
        stack.run("load", stack.file("scheme.ttl", turtle(root, children)), "--as", id)
                .succeeded();
        return id;
    }
}
