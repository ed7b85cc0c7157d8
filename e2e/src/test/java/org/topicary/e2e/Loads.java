package org.topicary.e2e;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import org.topicary.cli.api.Api;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.contracts.scheme.Release;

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
        return load(stack, id, BodyPublishers.ofString(content));
    }

    static Release file(Stack stack, String id, Path file) throws IOException {
        return load(stack, id, BodyPublishers.ofFile(file));
    }

    private static Release load(Stack stack, String id, BodyPublisher body) {
        return LoadCommand.load(new Api(stack.url(), stack.token("loader", "editor")), id, null, "scheme", body)
                .release();
    }
}
