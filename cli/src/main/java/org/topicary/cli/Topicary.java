package org.topicary.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.topicary.cli.account.ActivityCommand;
import org.topicary.cli.account.KeyCommand;
import org.topicary.cli.account.WebhookCommand;
import org.topicary.cli.api.HttpClients;
import org.topicary.cli.assignment.AssignmentCommand;
import org.topicary.cli.assignment.ReviewersCommand;
import org.topicary.cli.classify.ClassifyCommand;
import org.topicary.cli.classify.EvaluateCommand;
import org.topicary.cli.classify.PreviewCommand;
import org.topicary.cli.collection.CollectionCommand;
import org.topicary.cli.collection.CommunitiesCommand;
import org.topicary.cli.collection.EvolveCommand;
import org.topicary.cli.collection.ExpertsCommand;
import org.topicary.cli.collection.ForecastCommand;
import org.topicary.cli.collection.PersonsCommand;
import org.topicary.cli.collection.ProfileCommand;
import org.topicary.cli.collection.RecommendCommand;
import org.topicary.cli.collection.ReportCommand;
import org.topicary.cli.collection.TrendsCommand;
import org.topicary.cli.conference.AgentCommand;
import org.topicary.cli.conference.ConferenceCommand;
import org.topicary.cli.conference.DuplicatesCommand;
import org.topicary.cli.draft.DraftCommand;
import org.topicary.cli.draft.NotesCommand;
import org.topicary.cli.draft.ReleaseCommand;
import org.topicary.cli.feedback.CommentCommand;
import org.topicary.cli.feedback.ContributionsCommand;
import org.topicary.cli.feedback.RateCommand;
import org.topicary.cli.feedback.ReviewCommand;
import org.topicary.cli.feedback.SheetCommand;
import org.topicary.cli.feedback.SuggestCommand;
import org.topicary.cli.job.JobCommand;
import org.topicary.cli.learning.LearnCommand;
import org.topicary.cli.learning.LearnedCommand;
import org.topicary.cli.learning.RefineCommand;
import org.topicary.cli.local.StackState;
import org.topicary.cli.mapping.LinkCommand;
import org.topicary.cli.mapping.MapCommand;
import org.topicary.cli.mapping.MappingCommand;
import org.topicary.cli.model.ModelCommand;
import org.topicary.cli.operations.BackupCommand;
import org.topicary.cli.operations.DeadLettersCommand;
import org.topicary.cli.operations.RestoreCommand;
import org.topicary.cli.placement.PlaceCommand;
import org.topicary.cli.scheme.AuditCommand;
import org.topicary.cli.scheme.DiffCommand;
import org.topicary.cli.scheme.ExportCommand;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.cli.scheme.PathsCommand;
import org.topicary.cli.scheme.ReleasesCommand;
import org.topicary.cli.scheme.SchemeCommand;
import org.topicary.cli.scheme.SchemesCommand;
import org.topicary.cli.scheme.SearchCommand;
import org.topicary.cli.scheme.TopicCommand;
import org.topicary.cli.scheme.UsageCommand;
import org.topicary.cli.signin.LoginCommand;
import org.topicary.cli.stack.DownCommand;
import org.topicary.cli.stack.PortalCommand;
import org.topicary.cli.stack.StatusCommand;
import org.topicary.cli.stack.TokenCommand;
import org.topicary.cli.stack.UpCommand;
import org.topicary.cli.terminal.EnumNames;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Invocation;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.mapping.Cardinality;
import org.topicary.contracts.mapping.MappingMethod;
import org.topicary.contracts.person.CommunityMethod;
import org.topicary.contracts.reviewer.Objective;
import org.topicary.contracts.reviewer.PairRuling;
import org.topicary.contracts.scheme.Relation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point. Results go to standard output; progress and messages go to standard error. */
@Command(
        name = "topicary",
        description = "Hosts research-topic schemes and tags manuscripts with them.",
        footer = {
            "",
            "TOPICARY_DATA names the local stack's folder. TOPICARY_URL and TOPICARY_TOKEN name another stack.",
            "TOPICARY_LANGUAGE names the language of labels, such as de. TOPICARY_TEAM names the team that you work for."
        })
public final class Topicary {
    private static final List<Class<?>> COMMANDS = List.of(
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            TokenCommand.class,
            LoginCommand.class,
            PortalCommand.class,
            KeyCommand.class,
            WebhookCommand.class,
            LoadCommand.class,
            SchemesCommand.class,
            SchemeCommand.class,
            TopicCommand.class,
            PathsCommand.class,
            SearchCommand.class,
            ReleasesCommand.class,
            DiffCommand.class,
            ExportCommand.class,
            AuditCommand.class,
            UsageCommand.class,
            PlaceCommand.class,
            SuggestCommand.class,
            RateCommand.class,
            CommentCommand.class,
            ContributionsCommand.class,
            SheetCommand.class,
            ReviewCommand.class,
            DraftCommand.class,
            ReleaseCommand.class,
            NotesCommand.class,
            ClassifyCommand.class,
            EvaluateCommand.class,
            PreviewCommand.class,
            ModelCommand.class,
            CollectionCommand.class,
            ReportCommand.class,
            RecommendCommand.class,
            TrendsCommand.class,
            ForecastCommand.class,
            EvolveCommand.class,
            ExpertsCommand.class,
            ProfileCommand.class,
            PersonsCommand.class,
            CommunitiesCommand.class,
            ReviewersCommand.class,
            AssignmentCommand.class,
            RefineCommand.class,
            LearnCommand.class,
            LearnedCommand.class,
            ConferenceCommand.class,
            AgentCommand.People.class,
            AgentCommand.Organisations.class,
            DuplicatesCommand.class,
            MapCommand.class,
            MappingCommand.class,
            LinkCommand.class,
            JobCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ActivityCommand.class,
            DeadLettersCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version of this command.")
    boolean version;

    public static void main(String[] typed) {
        // On another core, while picocli reads the command's annotations.
        new Thread(() -> Json.MAPPER.readerFor(StackState.class), "preload").start();
        int status = run(typed);
        HttpClients.stopAll();
        System.exit(status);
    }

    /** Runs a command in the current {@link Invocation}, and gives its exit status. */
    public static int run(String... typed) {
        String[] arguments = withHelpAsOption(typed);
        return commandsFor(arguments)
                .setOut(new PrintWriter(Invocation.current().out(), true, Charset.defaultCharset()))
                .setErr(new PrintWriter(Invocation.current().err(), true, Charset.defaultCharset()))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(PlainRelation.class, EnumNames.reader(PlainRelation.class))
                .registerConverter(ChangeAction.class, EnumNames.reader(ChangeAction.class))
                .registerConverter(Relation.class, EnumNames.reader(Relation.class))
                .registerConverter(ProposalStatus.class, EnumNames.reader(ProposalStatus.class))
                .registerConverter(FindingKind.class, EnumNames.reader(FindingKind.class))
                .registerConverter(LearningMethod.class, EnumNames.reader(LearningMethod.class))
                .registerConverter(MappingMethod.class, EnumNames.reader(MappingMethod.class))
                .registerConverter(Cardinality.class, EnumNames.reader(Cardinality.class))
                .registerConverter(CommunityMethod.class, EnumNames.reader(CommunityMethod.class))
                .registerConverter(Objective.class, EnumNames.reader(Objective.class))
                .registerConverter(PairRuling.class, EnumNames.reader(PairRuling.class))
                .setExpandAtFiles(false)
                .setExecutionStrategy(VariableOption::execute)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    Terminal.say("topicary: " + Failure.describe(failure));
                    return 1;
                })
                .execute(arguments);
    }

    /** {@code help review list} means {@code review list --help}. */
    private static String[] withHelpAsOption(String[] typed) {
        return typed.length > 0 && typed[0].equals("help")
                ? Stream.concat(Stream.of(typed).skip(1), Stream.of("--help")).toArray(String[]::new)
                : typed;
    }

    /** Reading the annotations of all commands takes longer than most of them run, so one that is named is read alone. */
    private static CommandLine commandsFor(String[] arguments) {
        var line = new CommandLine(new Topicary());
        line.getCommandSpec().version("topicary " + Topicary.class.getPackage().getImplementationVersion());
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        VariableOption.addTo(line.getCommandSpec());
        return line;
    }
}
