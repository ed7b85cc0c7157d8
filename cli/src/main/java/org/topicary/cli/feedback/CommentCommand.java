package org.topicary.cli.feedback;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.topicary.api.feedback.OpinionRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.feedback.NewComment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "comment", description = "Comments on a scheme as a whole, and prints the comment's id.")
public final class CommentCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCHEME")
    String scheme;

    @Parameters(index = "1", paramLabel = "TEXT")
    String text;

    @Override
    public Integer call() throws IOException {
        Terminal.print(Api.connect()
                .call(OpinionRoutes.class, routes -> routes.comment(scheme, new NewComment(text)))
                .id());
        return 0;
    }
}
