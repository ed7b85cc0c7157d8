package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.FileBody;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.contracts.scheme.Release;
import org.topicary.testing.LongTests;
import org.topicary.testing.TestData;

/** Loads schemes as an editor, and waits until every service serves them. */
final class Loads {
    private Loads() {}

    /** Returns the new scheme's id. */
    static String text(Stack stack, String content) {
        String id = Stack.newId("scheme");
        text(stack, id, content);
        return id;
    }

    static Release text(Stack stack, String id, String content) {
        return load(stack, id, new ByteArrayInputStream(content.getBytes(UTF_8)));
    }

    static Release file(Stack stack, String id, Path file) throws IOException {
        return load(stack, id, new FileBody(file));
    }

    private static Release load(Stack stack, String id, InputStream body) {
        return LoadCommand.load(new Api(stack.url(), stack.token("loader", "editor")), id, null, "scheme", body)
                .release();
    }

    /**
     * Loads a scheme of computing for a test to edit, and gives its id. It is a copy of CSO where the long tests on real
     * data run, and else a few topics in CSO's model, with one redundant link.
     */
    static String editableCso(Stack stack) throws IOException {
        if (LongTests.run(LongTests.REAL_DATA)) {
            return file(stack, Stack.newId("cso"), TestData.file("schemes/CSO.3.5.csv.zip"))
                    .scheme();
        }
        String topics = Schemes.turtle(
                "computer science",
                "machine learning",
                "software engineering",
                "robotics",
                "semantic web",
                "linked data");
        return text(
                stack,
                topics.replace("\" .", "\"@en .")
                        + "<http://example.org/semantic+web> cso:superTopicOf <http://example.org/linked+data> .");
    }
}
