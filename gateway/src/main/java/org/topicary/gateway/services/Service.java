package org.topicary.gateway.services;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A service behind the gateway. */
public enum Service {
    ONTOLOGY,
    CLASSIFIER,
    FEEDBACK,
    MAPPING;

    /** The ids of jobs and of dead letters begin with their service's key. */
    public static Optional<Service> ownerOfJob(String jobId) {
        return Stream.of(values())
                .filter(service -> jobId.startsWith(service.key() + "-"))
                .findFirst();
    }

    /** How settings and job ids name it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String fullName() {
        return key() + "-service";
    }
}
