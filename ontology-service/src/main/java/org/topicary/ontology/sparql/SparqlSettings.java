package org.topicary.ontology.sparql;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The limits of a query, and where the triples are kept. */
@ConfigMapping(prefix = "topicary.sparql")
interface SparqlSettings {
    @WithDefault("30s")
    Duration timeout();

    @WithDefault("1000000")
    long rows();

    /** Of one query. All queries together get a third of the heap. */
    @WithDefault("256M")
    MemorySize memory();

    @WithDefault("memory")
    Store store();

    enum Store {
        MEMORY,
        DISK
    }
}
