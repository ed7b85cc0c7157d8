package org.topicary.gateway.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import org.topicary.api.classifier.IndividualsRoutes;
import org.topicary.api.mapping.MappingRunRoutes;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.MappingFile;
import org.topicary.contracts.mapping.MappingOptions;
import org.topicary.platform.remote.Clients;

/** Starts mapping runs. It hands a collection's individuals over as files, as mapping-service knows no collections. */
@Singleton
public final class MappingRuns {
    private final MappingRunRoutes mappingRunRoutes = Clients.onBehalf(MappingRunRoutes.class);
    private final IndividualsRoutes individualsRoutes = Clients.onBehalf(IndividualsRoutes.class);

    /** A run that is yet to be started. */
    public record Order(String source, String target, MappingOptions options) {}

    public Uni<Job> start(Order order) {
        return mappingRunRoutes.runMapping(order.source, order.target, order.options);
    }

    public Uni<Job> startOnCollection(Order order, String collection) {
        return startOnTables(order, table(collection, order.source), table(collection, order.target));
    }

    public Uni<Job> startOnTables(Order order, Uni<MappingFile> ofSource, Uni<MappingFile> ofTarget) {
        return ofSource.chain(source -> ofTarget.map(target -> order.options.withIndividuals(source, target)))
                .chain(options -> start(new Order(order.source, order.target, options)));
    }

    public Uni<MappingFile> store(String fileName, byte[] table) {
        return mappingRunRoutes.addMappingFile(fileName, new ByteArrayInputStream(table));
    }

    private Uni<MappingFile> table(String collection, String scheme) {
        return individualsRoutes
                .individuals(collection, scheme)
                .chain(table -> store(scheme + ".csv", table.getBytes(UTF_8)));
    }
}
