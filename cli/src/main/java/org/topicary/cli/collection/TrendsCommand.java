package org.topicary.cli.collection;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.collection.SharedAuthor;
import org.topicary.contracts.collection.Trends;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "trends", description = "Shows how a collection's topics have fared over the years.")
public final class TrendsCommand {
    private static final String TOP = "How many to list.";

    @Command(
            description =
                    "Shows a topic's papers by year, its fastest growing sub-topics, and its leading authors and venues.")
    void show(
            @Mixin Which which,
            @Parameters(
                            index = "1",
                            arity = "0..1",
                            paramLabel = "TOPIC",
                            description = "Left out, the whole collection.")
                    @Nullable
                    String topic,
            @Mixin Years years,
            @Option(names = "--top", paramLabel = "N", description = TOP) @Nullable Integer top)
            throws IOException {
        Trends trends = Api.connect()
                .get(years.on(which.route("trends")).with("topic", topic).with("first", top), Trends.class);
        table(
                List.of("YEAR", "PAPERS", "SHARE"),
                trends.years().stream()
                        .map(year -> List.of("" + year.year(), "" + year.papers(), Which.percent(year.share()))));
        Terminal.print("");
        table(
                List.of("GROWING", "FROM", "TO"),
                trends.growing().stream()
                        .map(growth -> List.of(
                                growth.topic().label(),
                                Which.percent(growth.before().share()),
                                Which.percent(growth.after().share()))));
        Terminal.print("");
        table(
                List.of("PAPERS", "AUTHOR"),
                trends.authors().stream().map(author -> List.of("" + author.papers(), author.name())));
        Terminal.print("");
        table(
                List.of("PAPERS", "VENUE"),
                trends.venues().stream().map(venue -> List.of("" + venue.papers(), venue.name())));
    }

    @Command(description = "Lists the authors who have papers in two topics.")
    void authors(
            @Mixin Which which,
            @Parameters(index = "1", paramLabel = "TOPIC") String topic,
            @Parameters(index = "2", paramLabel = "OTHER") String other,
            @Mixin Years years,
            @Option(names = "--min-career", paramLabel = "YEARS", description = "Since their first paper.") @Nullable
                    Integer least,
            @Option(names = "--max-career", paramLabel = "YEARS") @Nullable Integer most,
            @Option(names = "--top", paramLabel = "N", description = TOP) @Nullable Integer top)
            throws IOException {
        Route route = years.on(which.route("trends", "authors"))
                .with("topic", topic)
                .with("other", other)
                .with("minCareer", least)
                .with("maxCareer", most)
                .with("first", top);
        table(
                List.of("AUTHOR", "IN FIRST", "IN SECOND", "SINCE"),
                Stream.of(Api.connect().get(route, SharedAuthor[].class))
                        .map(author -> List.of(
                                author.name(),
                                "" + author.papersInFirst(),
                                "" + author.papersInSecond(),
                                "" + author.firstYear())));
    }

    @Command(name = "table", description = "Prints a branch's papers by sub-topic and year, as CSV.")
    void branchTable(
            @Mixin Which which, @Parameters(index = "1", paramLabel = "TOPIC") String topic, @Mixin Years years)
            throws IOException {
        Which.copy(years.on(which.route("trends", "table")).with("topic", topic).with("format", "csv"));
    }

    @Command(description = "Lists frequent phrases that the scheme lacks.")
    void phrases(
            @Mixin Which which,
            @Option(names = "--top", paramLabel = "N", description = TOP) @Nullable Integer top,
            @Option(names = "--propose", description = "Sends them to the review queue as new topics.") boolean propose)
            throws IOException {
        Api api = Api.connect();
        List<MissingPhrase> phrases =
                List.of(api.get(which.route("missing-phrases").with("first", top), MissingPhrase[].class));
        table(
                List.of("PAPERS", "PHRASE", "GOES WITH"),
                phrases.stream()
                        .map(phrase -> List.of(
                                "" + phrase.papers(),
                                phrase.phrase(),
                                phrase.parent() == null ? "" : phrase.parent().label())));
        if (propose) {
            int queued = MissingPhrase.countQueued(List.of(api.submit(
                    "POST",
                    which.route("missing-phrases"),
                    phrases.stream().map(MissingPhrase::phrase).toList(),
                    MissingPhrase[].class)));
            Terminal.say("Phrases sent to the review queue: " + queued + ". Proposed before: "
                    + (phrases.size() - queued) + ".");
        }
    }

    private static void table(List<String> header, Stream<List<String>> rows) {
        Terminal.table(Stream.concat(Stream.of(header), rows).toList());
    }
}
