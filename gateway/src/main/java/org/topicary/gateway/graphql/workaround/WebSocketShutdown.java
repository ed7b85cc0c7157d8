package org.topicary.gateway.graphql.workaround;

import io.quarkus.vertx.http.runtime.filters.QuarkusRequestWrapper;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.reflect.Method;

/**
 * Keeps subscriptions from holding up a shutdown. Quarkus counts a request that became a WebSocket as under way for
 * ever, even once it is closed, and has no public way to say otherwise.
 */
@Singleton
class WebSocketShutdown {
    void install(@Observes Router router) throws NoSuchMethodException {
        Method done = QuarkusRequestWrapper.class.getDeclaredMethod("done");
        done.setAccessible(true);
        router.get("/graphql").order(Integer.MIN_VALUE).handler(exchange -> {
            try {
                if ("websocket".equalsIgnoreCase(exchange.request().getHeader("Upgrade"))) {
                    done.invoke(QuarkusRequestWrapper.get(exchange.request()));
                }
                exchange.next();
            } catch (ReflectiveOperationException e) {
                exchange.fail(e);
            }
        });
    }
}
