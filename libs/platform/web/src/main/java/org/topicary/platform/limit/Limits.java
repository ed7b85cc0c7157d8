package org.topicary.platform.limit;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The sizes past which input is refused. */
@ConfigMapping(prefix = "topicary.limits")
public interface Limits {
    /** One manuscript, and any other request body that is not an upload. */
    @WithDefault("50M")
    MemorySize manuscript();

    @WithDefault("2000000")
    int manuscriptCharacters();

    /** An upload of papers or of a scheme, both as it is sent and once unpacked. */
    @WithDefault("2G")
    MemorySize upload();

    /** A backup that is to be restored. */
    @WithDefault("1T")
    MemorySize backup();
}
