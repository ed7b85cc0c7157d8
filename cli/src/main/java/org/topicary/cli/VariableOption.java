package org.topicary.cli;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** An option that sets a variable which {@link Api} sends with every call, so that no command has to pass it on. */
enum VariableOption {
    /** On a command that takes papers, the name belongs to the papers' language. */
    LANGUAGE("--language", "CODE", Api.LANGUAGE, "The language of the labels, such as de.", """
            topic, paths, search, diff, export, audit, usage, suggest, rate, contributions, sheet, review, draft, report, recommend,
            trends, conference, mapping, collection papers, collection desk, collection correct, collection corrections"""),
    TEAM("--team", "TEAM", Api.TEAM, "The team that you work for, or none. If you are in just one, it is that.", """
            load, scheme settings, classify, evaluate, collection add, model train, model import, reviewers, learned draft,
            key create, key revoke, webhook add, webhook remove, webhook deliveries, webhook retry""");

    private final String option;
    private final String label;
    private final String variable;
    private final String description;
    private final String commands;

    VariableOption(String option, String label, String variable, String description, String commands) {
        this.option = option;
        this.label = label;
        this.variable = variable;
        this.description = description;
        this.commands = commands;
    }

    /** A command that needs the value itself has declared the option already. */
    static void addTo(CommandSpec command) {
        for (VariableOption each : values()) {
            if (each.isFor(command) && command.findOption(each.option) == null) {
                command.addOption(OptionSpec.builder(each.option)
                        .paramLabel(each.label)
                        .type(String.class)
                        .description(each.description)
                        .build());
            }
        }
        command.subcommands().values().forEach(subcommand -> addTo(subcommand.getCommandSpec()));
    }

    static int execute(ParseResult parsed) {
        Invocation invocation = Invocation.current();
        for (ParseResult part = parsed; part != null; part = part.subcommand()) {
            for (VariableOption each : values()) {
                if (each.isFor(part.commandSpec()) && part.hasMatchedOption(each.option)) {
                    invocation = invocation.with(each.variable, part.matchedOptionValue(each.option, ""));
                }
            }
        }
        return invocation.call(() -> new CommandLine.RunLast().execute(parsed));
    }

    /** The commands below one that takes it take it too. */
    private boolean isFor(CommandSpec command) {
        CommandSpec parent = command.parent();
        return parent != null
                && (List.of(commands.split(",\\s")).contains(StringUtils.substringAfter(command.qualifiedName(), " "))
                        || isFor(parent));
    }
}
