package org.topicary.ontology.backup;

import jakarta.inject.Singleton;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** All services, this one among them. */
@Singleton
class ServiceBackupClients {
    private final List<ServiceBackupClient> all;

    ServiceBackupClients() {
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(5))
                .build();
        all = Stream.of("classifier", "feedback", "mapping", "ontology")
                .map(key -> new ServiceBackupClient(key + "-service", http))
                .toList();
    }

    /** The others refer to releases, so this service comes last: its part then holds every release that they name. */
    List<ServiceBackupClient> all() {
        return all;
    }

    ServiceBackupClient own() {
        return all.get(all.size() - 1);
    }

    List<ServiceBackupClient> others() {
        return all.subList(0, all.size() - 1);
    }

    List<String> names() {
        return all.stream().map(ServiceBackupClient::service).toList();
    }
}
