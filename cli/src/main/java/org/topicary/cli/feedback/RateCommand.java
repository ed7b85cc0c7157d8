package org.topicary.cli.feedback;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.api.feedback.OpinionRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Constants;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.Tally;
import org.topicary.contracts.feedback.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rate",
        description = "Rates a topic or a relation. Without a verdict, shows how a topic and its relations are rated.")
public final class RateCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SCHEME")
    String scheme;

    @Parameters(index = "1", paramLabel = "TOPIC")
    String topic;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "RELATION",
            description = "parent-of, child-of or alternative-label-of.")
    @Nullable
    PlainRelation relation;

    @Parameters(index = "3", arity = "0..1", paramLabel = "LABEL")
    @Nullable
    String label;

    @Option(names = "--as", paramLabel = "VERDICT", description = "correct, incorrect or complicated.")
    @Nullable
    Verdict verdict;

    @Option(names = "--comment", description = "Left out, your earlier one stays.")
    @Nullable
    String comment;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "Refuses if your earlier rating has changed since this revision. 0 means that you have none.")
    @Nullable
    Integer revision;

    @Override
    public Integer call() throws IOException {

        if (verdict != null) {
            var rating = new NewRating(topic, relation, label, verdict, comment, revision);
            Terminal.print(Api.connect()
                    .call(OpinionRoutes.class, routes -> routes.rate(scheme, rating))
                    .id());
        } else if (relation != null || comment != null) {
            throw new Failure("Give the verdict: --as correct, --as incorrect or --as complicated.");
        } else {
            var rows = new ArrayList<>(List.of(List.of("CORRECT", "INCORRECT", "COMPLICATED", "YOURS", "SUBJECT")));
            for (Tally tally : Api.connect().call(OpinionRoutes.class, routes -> routes.tallies(scheme, topic))) {
                rows.add(List.of(
                        "" + tally.correct(),
                        "" + tally.incorrect(),
                        "" + tally.complicated(),
                        tally.mine() == null ? "" : Constants.slug(tally.mine()),
                        tally.subject().describe()));
            }
            Terminal.table(rows);
        }
        return 0;
    }
}
