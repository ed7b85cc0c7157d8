package org.topicary.mapping.outside;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;

/** The linker has no default addresses, and is off until it has both. */
@ConfigMapping(prefix = "topicary.linker")
interface LinkerSettings {
    /** Spotlight's annotate route. */
    Optional<URI> spotlight();

    /** DBpedia's SPARQL endpoint. */
    Optional<URI> sparql();

    /** Requests a minute to each of the two. */
    @WithDefault("60")
    int rate();

    /** How long a service may go on failing before the job does. */
    @WithDefault("10m")
    Duration patience();
}
