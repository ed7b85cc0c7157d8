package org.topicary.cli.model;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.api.Waiting;
import org.topicary.cli.classify.Upload;
import org.topicary.cli.terminal.Downloads;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.model.ModelDetail;
import org.topicary.contracts.model.ModelUse;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.model.Retraining;
import org.topicary.contracts.model.RetrainingResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "model",
        description = "Trains models on indexed papers, and lists, compares, uses and moves them.",
        footer = {"", "MODEL is NAME@VERSION, or NAME for the latest version."})
public final class ModelCommand {
    @Command(
            description =
                    "Trains the next version of a model on papers' subjects, and prints its figures on papers that it held out.")
    void train(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(
                            index = "1..*",
                            paramLabel = "FILE",
                            description = "Papers with their subjects, in any format; or folders of them.")
                    @Nullable
                    List<Path> files,
            @Option(names = "--scheme", required = true, paramLabel = "SCHEME") String scheme,
            @Option(
                            names = "--collection",
                            paramLabel = "NAME",
                            description = "Trains on a collection's subjects and corrections, beside any files.")
                    @Nullable
                    String collection,
            @Option(
                            names = "--mode",
                            paramLabel = "MODE",
                            description = "fast leaves the sentence model out, which is quicker.")
                    @Nullable
                    Mode mode)
            throws IOException {
        if (files == null && collection == null) {
            throw new Failure("Give files of papers with their subjects, --collection, or both.");
        }
        Upload upload = files == null ? null : Upload.of(files);
        Api api = Api.connect();
        Job job = api.post(
                Route.to("models", name, "versions")
                        .with("scheme", scheme)
                        .with("collection", collection)
                        .with("mode", mode)
                        .with("fileName", upload == null ? null : upload.name()),
                upload == null ? BodyPublishers.noBody() : BodyPublishers.ofFile(upload.file()),
                Job.class);
        ModelDetail trained = Waiting.forJob(api, job).resultAs(ModelDetail.class);
        ModelPrinter.summary(trained);
        Terminal.say("Tag with it by `--model " + name + "`, or make it the scheme's default by `topicary model use "
                + name + "`.");
    }

    @Command(
            description =
                    "Trains a model again on its files and collections, and keeps the result unless it is worse. With an option, it sets when and on what instead.")
    void retrain(
            @Parameters(paramLabel = "NAME") String name,
            @Option(
                            names = "--after",
                            paramLabel = "N",
                            description =
                                    "Whenever N papers have been corrected, or added with subjects. 0 means never.")
                    @Nullable
                    Integer after,
            @Option(
                            names = "--collection",
                            paramLabel = "NAME",
                            description = "One to learn from, in place of those before. May be repeated.")
                    @Nullable
                    List<String> collections,
            @Option(names = "--show", description = "Only shows what is set, and what came of the last time.")
                    boolean show)
            throws IOException {
        Api api = Api.connect();
        Route route = Route.to("models", name, "retraining");
        if (after != null || collections != null) {
            for (String collection : requireNonNullElse(collections, List.<String>of())) {
                route = route.with("collection", collection);
            }
            ModelPrinter.retraining(api.submit("PUT", route.with("after", after), null, Retraining.class));
        } else if (show) {
            ModelPrinter.retraining(api.get(route, Retraining.class));
        } else {
            Terminal.print(Waiting.forJob(api, api.submit("POST", route, null, Job.class))
                    .resultAs(RetrainingResult.class)
                    .outcome());
        }
    }

    @Command(description = "Lists your own and the published models, with every version.")
    void list(@Option(names = "--scheme", paramLabel = "SCHEME") @Nullable String scheme) throws IOException {
        ModelPrinter.list(List.of(Api.connect().get(Route.to("models").with("scheme", scheme), ModelVersion[].class)));
    }

    @Command(
            description =
                    "Shows a model's figures, its precision and recall by threshold, its learning curve and its mistakes.")
    void show(
            @Parameters(paramLabel = "MODEL") String model,
            @Option(
                            names = "--json",
                            description = "Prints the whole report, with up to a thousand unmatched subjects.")
                    boolean json)
            throws IOException {
        ModelDetail detail = Api.connect().get(Route.to("models", model), ModelDetail.class);
        if (json) {
            Terminal.printData(Json.write(detail));
        } else {
            ModelPrinter.summary(detail);
            ModelPrinter.analysis(detail.report());
        }
    }

    @Command(description = "Makes a version the default for its scheme, which lets anyone tag with it. For editors.")
    void use(
            @Parameters(paramLabel = "MODEL", description = "Or untrained, with --scheme.") String model,
            @Option(names = "--scheme", paramLabel = "SCHEME") @Nullable String scheme,
            @Option(names = "--expected", paramLabel = "MODEL", description = "Fails unless this is the one in use.")
                    @Nullable
                    String expected)
            throws IOException {
        ModelUse use = Api.connect()
                .submit(
                        "POST",
                        Route.to("models", model, "use").with("scheme", scheme).with("expected", expected),
                        null,
                        ModelUse.class);
        Terminal.print(use.scheme() + " is tagged by " + use.model()
                + (use.model().equals(use.previous()) ? ", as before." : ", in place of " + use.previous() + "."));
    }

    @Command(description = "Sets the score from which a version gives a topic.")
    void threshold(
            @Parameters(index = "0", paramLabel = "MODEL") String model,
            @Parameters(index = "1", paramLabel = "SCORE") String score)
            throws IOException {
        ModelVersion changed =
                Api.connect().submit("PUT", Route.to("models", model, "threshold", score), null, ModelVersion.class);
        Terminal.print(changed.id() + " gives topics from a score of " + changed.threshold() + ".");
    }

    @Command(
            description =
                    "Lets anyone see all versions of a model and tag with them. They are not shown its training papers.")
    void publish(
            @Parameters(paramLabel = "NAME") String model,
            @Option(names = "--undo", description = "Makes it private again.") boolean undo)
            throws IOException {
        ModelVersion changed = Api.connect()
                .submit("PUT", Route.to("models", model, "published", String.valueOf(!undo)), null, ModelVersion.class);
        Terminal.print(changed.name() + (changed.published() ? " is published." : " is private."));
    }

    @Command(description = "Deletes NAME@VERSION or, by NAME alone, all versions.")
    void delete(@Parameters(paramLabel = "MODEL") String model) throws IOException {
        ModelVersion[] deleted = Api.connect().submit("DELETE", Route.to("models", model), null, ModelVersion[].class);
        Terminal.print(Stream.of(deleted).map(ModelVersion::id).collect(joining(", ", "Deleted ", ".")));
    }

    @Command(
            description = "Writes a version to a file, which holds the titles and the subjects of its training papers.")
    void export(
            @Parameters(index = "0", paramLabel = "MODEL") String model,
            @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "Left out, standard output.")
                    @Nullable
                    Path file)
            throws IOException {
        InputStream download = Api.connect().download(Route.to("models", model, "export"));
        if (file == null) {
            Terminal.printFile(download);
        } else {
            Downloads.save(download, file, "exporting, in MB");
        }
    }

    @Command(name = "import", description = "Adds an exported model as the next version of a name.")
    void importFile(
            @Parameters(index = "0", paramLabel = "NAME") String name,
            @Parameters(index = "1", paramLabel = "FILE") Path file,
            @Option(
                            names = "--scheme",
                            paramLabel = "SCHEME",
                            description = "If its id here is another than where the model was trained.")
                    @Nullable
                    String scheme)
            throws IOException {
        ModelPrinter.summary(Api.connect()
                .post(
                        Route.to("models", name, "import").with("scheme", scheme),
                        BodyPublishers.ofFile(Upload.of(List.of(file)).file()),
                        ModelDetail.class));
    }
}
