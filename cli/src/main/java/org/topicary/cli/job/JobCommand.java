package org.topicary.cli.job;

import java.io.IOException;
import org.topicary.api.common.JobRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "job", description = "Shows or cancels a job.")
public final class JobCommand {
    @Command(description = "Prints a job's state as JSON.")
    void show(@Parameters(paramLabel = "ID") String id) throws IOException {
        Terminal.printData(Json.write(Api.connect().call(JobRoutes.class, routes -> routes.job(id))));
    }

    @Command(description = "Cancels a job, unless it has ended.")
    void cancel(@Parameters(paramLabel = "ID") String id) throws IOException {
        Job job = Api.connect().call(JobRoutes.class, routes -> routes.cancelJob(id));
        Terminal.print(job.id() + " " + job.status());
    }
}
