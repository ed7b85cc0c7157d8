package org.topicary.cli;

import org.topicary.cli.classify.ClassifyCommand;
import org.topicary.cli.classify.EvaluateCommand;
import org.topicary.cli.job.JobCommand;
import org.topicary.cli.scheme.AuditCommand;
import org.topicary.cli.scheme.DiffCommand;
import org.topicary.cli.scheme.ExportCommand;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.cli.scheme.PathsCommand;
import org.topicary.cli.scheme.ReleasesCommand;
import org.topicary.cli.scheme.SchemesCommand;
import org.topicary.cli.scheme.SearchCommand;
import org.topicary.cli.scheme.TopicCommand;
import org.topicary.cli.stack.DownCommand;
import org.topicary.cli.stack.StatusCommand;
import org.topicary.cli.stack.TokenCommand;
import org.topicary.cli.stack.UpCommand;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point. Results go to standard output; progress and messages go to standard error. */
@Command(
        name = "topicary",
        description = "Hosts research-topic schemes and tags manuscripts with them.",
        footer = {
            "",
            "TOPICARY_DATA names the local stack's folder. TOPICARY_URL and TOPICARY_TOKEN name another stack."
        },
        subcommands = {
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            TokenCommand.class,
            LoadCommand.class,
            SchemesCommand.class,
            TopicCommand.class,
            PathsCommand.class,
            SearchCommand.class,
            ReleasesCommand.class,
            DiffCommand.class,
            ExportCommand.class,
            AuditCommand.class,
            ClassifyCommand.class,
            EvaluateCommand.class,
            JobCommand.class
        })
public final class Topicary {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    public static void main(String[] arguments) {
        int status = new CommandLine(new Topicary())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Terminal.say("topicary: " + Failure.describe(failure));
                    return 1;
                })
                .execute(arguments);
        System.exit(status);
    }
}
