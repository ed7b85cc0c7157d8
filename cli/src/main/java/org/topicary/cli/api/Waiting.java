package org.topicary.cli.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.topicary.api.common.JobRoutes;
import org.topicary.api.gateway.OverviewRoutes;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Pause;
import org.topicary.cli.terminal.ProgressBar;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.status.ServiceStatus;

/** Waits for what a command has set in motion, and shows its progress. */
public final class Waiting {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(25);
    private static final int GROWING_PAUSES = 6;

    private Waiting() {}

    /** Gives the job once it has succeeded. */
    public static Job forJob(Api api, Job started) {
        Job job = started;
        try (var progress = new ProgressBar()) {
            for (int look = 1; !job.status().finished(); look++) {
                progress.show(requireNonNullElse(job.stage(), "waiting for job " + job.id()), job.done(), job.total());
                pauseAfter(look);
                job = api.call(JobRoutes.class, routes -> routes.job(started.id()));
            }
        }
        if (job.status() != JobStatus.SUCCEEDED) {
            throw job.problem() != null ? new ProblemException(job.problem()) : new Failure("The job was cancelled.");
        }
        return job;
    }

    /** Returns when every service that is up serves the release. One that is down takes it up when it starts. */
    public static void forRelease(Api api, Release release) {
        forServices(api, service -> service.serves(release));
    }

    /** Likewise, when they serve these releases and no others. */
    public static void forExactly(Api api, List<Release> releases) {
        forServices(api, service -> Set.copyOf(service.releases()).equals(Set.copyOf(releases)));
    }

    private static void forServices(Api api, Predicate<ServiceStatus> caughtUp) {
        Duration patience = Duration.ofMinutes(30);
        Instant deadline = Instant.now().plus(patience);
        try (var progress = new ProgressBar()) {
            for (int look = 1; ; look++) {
                List<ServiceStatus> behind = api.call(OverviewRoutes.class, OverviewRoutes::status).stream()
                        .filter(caughtUp.negate())
                        .toList();
                String names = behind.stream().map(ServiceStatus::name).collect(joining(", "));
                if (behind.stream().noneMatch(ServiceStatus::ready)) {
                    if (!behind.isEmpty()) {
                        Terminal.say("Not ready, and so not serving it yet: " + names + ".");
                    }
                    return;
                } else if (Instant.now().isAfter(deadline)) {
                    throw new Failure("The release is stored, but after " + patience.toMinutes()
                            + " minutes it is still not served by " + names + ". See their logs.");
                }
                progress.show("warming up the services", 0, null);
                pauseAfter(look);
            }
        }
    }

    /** Small jobs end within milliseconds, so the first looks follow each other more closely than the later ones. */
    private static void pauseAfter(int look) {
        Pause.of(FIRST_PAUSE.multipliedBy(Math.min(look, GROWING_PAUSES)));
    }
}
