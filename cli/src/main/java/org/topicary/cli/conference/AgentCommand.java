package org.topicary.cli.conference;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.AgentQueryBuilder;
import org.topicary.api.ontology.AgentRoutes;
import org.topicary.api.ontology.DuplicateRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Pages;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.NewMerge;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What can be asked of people and of organisations alike. */
public abstract class AgentCommand {
    private final AgentKind kind;

    @Command(name = "people", description = "Finds the people of published conferences.")
    public static final class People extends AgentCommand {
        People() {
            super(AgentKind.PERSON);
        }
    }

    @Command(name = "organisations", description = "Finds the organisations of published conferences.")
    public static final class Organisations extends AgentCommand {
        Organisations() {
            super(AgentKind.ORGANISATION);
        }
    }

    private AgentCommand(AgentKind kind) {
        this.kind = kind;
    }

    @Command(description = "Lists them, those with the most papers first.")
    void list(
            @Parameters(paramLabel = "NAME", arity = "0..1", description = "Words of the name.") @Nullable String name,
            @Option(names = "--conference", paramLabel = "NAME") @Nullable String conference,
            @Option(names = "--topic", paramLabel = "TOPIC", description = "Only those with papers under it.") @Nullable
                    String topic,
            @Option(names = "--scheme", paramLabel = "SCHEME") @Nullable String scheme)
            throws IOException {
        var rows = new ArrayList<>(List.of(List.of("PAPERS", "ID", "NAME")));
        var query = AgentQueryBuilder.builder()
                .name(name)
                .conference(conference)
                .topic(topic)
                .scheme(scheme)
                .build();
        Pages.forEach(
                Api.connect(),
                AgentRoutes.class,
                (routes, range) ->
                        kind == AgentKind.PERSON ? routes.people(query, range) : routes.organisations(query, range),
                page -> {
                    page.agents().forEach(agent -> rows.add(List.of("" + agent.papers(), agent.id(), agent.name())));
                    if (page.next() == null && !page.beingTagged().isEmpty()) {
                        Terminal.say("The papers of " + String.join(", ", page.beingTagged())
                                + " are still being tagged, so this list is incomplete.");
                    }
                });
        Terminal.table(rows);
    }

    @Command(description = "Prints what each conference says of one, as JSON.")
    void show(@Parameters(paramLabel = "ID") String id) throws IOException {
        Terminal.printData(Json.write(Api.connect()
                .call(
                        AgentRoutes.class,
                        routes -> kind == AgentKind.PERSON ? routes.person(id) : routes.organisation(id))));
    }

    @Command(description = "Merges two records, and prints the id by which `duplicates separate` undoes that.")
    void merge(
            @Parameters(index = "0", paramLabel = "KEPT", description = "The id that stays.") String kept,
            @Parameters(index = "1", paramLabel = "OTHER") String other)
            throws IOException {
        Terminal.print(Api.connect()
                .call(DuplicateRoutes.class, routes -> routes.mergeAgents(new NewMerge(kind, kept, other)))
                .id());
    }
}
