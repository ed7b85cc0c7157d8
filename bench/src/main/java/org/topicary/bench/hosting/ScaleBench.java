package org.topicary.bench.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.topicary.api.PageQuery;
import org.topicary.api.ontology.AuditRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.audit.AuditPage;
import org.topicary.contracts.audit.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "scale",
        description = "Loads and audits a generated scheme, and one ten times its size. Both stay in the stack.")
public final class ScaleBench implements Callable<Integer> {
    private static final int SYLLABLES = 3;
    private static final int TOPICS_PER_WORD = 5;

    @Option(names = "--topics", description = "Of the smaller scheme (default: 30000).")
    int topics = 30_000;

    private final Random random = new Random(System.currentTimeMillis());

    /** The small one is measured before and after the large one, and after two runs that warm the service up. */
    @Override
    public Integer call() throws IOException {
        Api api = Api.connect();
        seconds(api, topics);
        seconds(api, topics);
        double before = seconds(api, topics);
        double large = seconds(api, 10 * topics);
        double small = (before + seconds(api, topics)) / 2;
        Terminal.print(String.format(
                Locale.ROOT,
                "%,d topics: %.1f s; %,d topics: %.1f s; ratio %.1f",
                topics,
                small,
                10 * topics,
                large,
                large / small));
        return 0;
    }

    private double seconds(Api api, int size) {
        String id = "generated-" + size;
        var body = new ByteArrayInputStream(scheme(size).getBytes(UTF_8));
        long start = System.nanoTime();
        LoadCommand.load(api, id, null, id + ".ttl", body);
        long loaded = System.nanoTime();
        AuditPage audit = api.call(
                AuditRoutes.class, routes -> routes.audit(id, null, null, Severity.INFO, PageQuery.first(100)));
        long audited = System.nanoTime();
        Terminal.say(String.format(
                Locale.ROOT,
                "%,d topics loaded in %.1f s and audited in %.1f s",
                audit.summary().topicCount(),
                (loaded - start) / 1e9,
                (audited - loaded) / 1e9));
        return (audited - start) / 1e9;
    }

    /** SKOS. Each topic hangs under an earlier one, and a third under two. It differs each time, so no cache helps. */
    private String scheme(int size) {
        var turtle = new StringBuilder(
                "@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/> .\n");
        for (int topic = 0; topic < size; topic++) {
            turtle.append(":t%d a s:Concept ; s:prefLabel \"%s %s\"@en".formatted(topic, word(size), word(size)));
            for (int link = topic < 12 ? 0 : topic % 3 == 0 ? 2 : 1; link > 0; link--) {
                turtle.append(" ; s:broader :t").append(random.nextInt(1 + topic / 3));
            }
            turtle.append(" .\n");
        }
        return turtle.toString();
    }

    private String word(int size) {
        var letters = new Random(random.nextInt(size / TOPICS_PER_WORD) * 7919L);
        return Stream.generate(() -> "" + "bcdfghklmnprstvz".charAt(letters.nextInt(1 << 20) % 16)
                        + "aeiou".charAt(letters.nextInt(5)))
                .limit(SYLLABLES)
                .collect(joining());
    }
}
