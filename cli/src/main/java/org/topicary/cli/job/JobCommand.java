package org.topicary.cli.job;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.Route;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "job", description = "Shows or cancels a job.")
public final class JobCommand {
    @Command(description = "Prints a job's state as JSON.")
    void show(@Parameters(paramLabel = "ID") String id) throws IOException {
        Terminal.printData(Json.write(Api.connect().get(Route.to("jobs", id), Job.class)));
    }

    @Command(description = "Cancels a job, unless it has ended.")
    void cancel(@Parameters(paramLabel = "ID") String id) throws IOException {
        Job job = Api.connect().post(Route.to("jobs", id, "cancel"), BodyPublishers.noBody(), Job.class);
        Terminal.print(job.id() + " " + job.status());
    }
}
