package org.topicary.platform.backup;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import org.jboss.logging.Logger;

/** An archive that is sent as it is written. If writing fails the connection breaks, so that a part never looks whole. */
public final class Download {
    public static final String MEDIA_TYPE = "application/zip";

    private static final Logger LOG = Logger.getLogger(Download.class);

    private Download() {}

    public static Response of(RoutingContext request, StreamingOutput archive) {
        StreamingOutput guarded = out -> {
            try {
                archive.write(out);
            } catch (IOException | RuntimeException failure) {
                if (!request.response().headWritten()) {
                    throw failure;
                }
                LOG.warnf("A backup broke off: %s", failure);
                request.response().reset();
            }
        };
        return Response.ok(guarded, MEDIA_TYPE).build();
    }
}
