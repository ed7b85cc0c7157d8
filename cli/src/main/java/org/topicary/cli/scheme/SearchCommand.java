package org.topicary.cli.scheme;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.SearchRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.scheme.SearchPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "search",
        description = "Finds topics by a part of a label or a notation, with or without typing errors.")
public final class SearchCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "TEXT")
    List<String> words;

    @Option(names = "--scheme", description = "Left out, every scheme is searched.")
    @Nullable
    String scheme;

    @Option(names = "--version", description = "An older release of the scheme.")
    @Nullable
    String version;

    @Option(names = "--language", description = "Only labels in this language, such as de.")
    @Nullable
    String language;

    @Option(names = "--limit", description = "How many at most (default: 20).")
    int limit = 20;

    @Override
    public Integer call() throws IOException {
        String text = String.join(" ", words);
        SearchPage page = Api.connect()
                .call(SearchRoutes.class, routes -> routes.search(text, scheme, version, language, limit, null));
        List<SearchPage.Hit> hits = page.hits();
        if (hits.isEmpty()) {
            Terminal.say("No topic fits.");
            return 0;
        }
        var rows = new ArrayList<>(List.of(List.of("SCORE", "SCHEME", "TOPIC", "FOUND BY", "IRI")));
        for (SearchPage.Hit hit : hits) {
            rows.add(List.of(
                    String.format(Locale.ROOT, "%.2f", hit.score()),
                    hit.scheme(),
                    hit.labelInLanguage() + (hit.deprecated() ? " (deprecated)" : ""),
                    hit.matched().equals(hit.labelInLanguage()) ? "" : hit.matched(),
                    hit.iri()));
        }
        Terminal.table(rows);
        if (hits.size() < page.totalCount()) {
            Terminal.say(String.format(
                    Locale.ROOT,
                    "These are the best %,d of %,d topics. For others, %s.",
                    hits.size(),
                    page.totalCount(),
                    page.next() == null ? "add a word" : "raise --limit"));
        }
        return 0;
    }
}
