package org.topicary.platform.problem;

import io.vertx.core.Future;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import org.apache.commons.io.output.TaggedOutputStream;
import org.jboss.logging.Logger;

/** An answer that fails when it is too late for a problem. Breaking it off keeps the part from looking whole. */
public final class PartialAnswer {
    private static final Logger LOG = Logger.getLogger(PartialAnswer.class);
    private static final long HTTP2_INTERNAL_ERROR = 2;

    private PartialAnswer() {}

    /** A body that is sent as it is written. A caller who hangs up on it is no fault of ours. */
    public static StreamingOutput guard(RoutingContext exchange, StreamingOutput body) {
        return out -> {
            var toCaller = new TaggedOutputStream(out);
            try {
                body.write(toCaller);
            } catch (IOException | RuntimeException failure) {
                if (!isFrom(toCaller, failure)) {
                    if (!exchange.response().headWritten()) {
                        throw failure;
                    }
                    LOG.warnf("An answer broke off: %s", Problems.of(failure).detail());
                }
                // The answer is ended for us as soon as this returns.
                breakOff(exchange)
                        .otherwiseEmpty()
                        .toCompletionStage()
                        .toCompletableFuture()
                        .join();
            }
        };
    }

    /** Over HTTP/1, a reset would tell no handler that the request has ended, and a shutdown would wait for it. */
    static Future<Void> breakOff(RoutingContext exchange) {
        if (exchange.response().ended() || exchange.response().closed()) {
            return Future.succeededFuture();
        } else if (exchange.request().version() == HttpVersion.HTTP_2) {
            exchange.response().reset(HTTP2_INTERNAL_ERROR);
            return Future.succeededFuture();
        }
        return exchange.request().connection().close();
    }

    private static boolean isFrom(TaggedOutputStream stream, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException broken && stream.isCauseOf(broken)) {
                return true;
            }
        }
        return false;
    }
}
