package org.topicary.platform.request;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Warns of the query parameters that a resource does not declare, and of a repeated one that takes one value. */
@Singleton
class UnknownParameters {
    /** For each method, whether each of its parameters takes several values. */
    private final Map<Method, Map<String, Boolean>> declared = new ConcurrentHashMap<>();

    @ServerRequestFilter
    void warn(ResourceInfo resource, RoutingContext request) {
        if (request.request().query() == null || !RestApi.contains(request)) {
            return;
        }
        Map<String, Boolean> known = declared.computeIfAbsent(resource.getResourceMethod(), UnknownParameters::of);
        // Vert.x folds the letter case of names, and JAX-RS does not.
        new QueryStringDecoder(request.request().query(), false).parameters().forEach((name, values) -> {
            Boolean takesSeveral = known.get(name);
            if (takesSeveral == null) {
                Warnings.unknown(request, "parameter", name, known.keySet());
            } else if (!takesSeveral && Set.copyOf(values).size() > 1) {
                Warnings.add(
                        request, "The parameter '" + name + "' takes one value, so all but the first were ignored.");
            }
        });
    }

    private static Map<String, Boolean> of(Method method) {
        var known = new HashMap<String, Boolean>();
        Stream.of(method.getParameters()).forEach(each -> note(each, each.getName(), each.getType(), known));
        return known;
    }

    private static void note(AnnotatedElement element, String javaName, Class<?> type, Map<String, Boolean> known) {
        RestQuery query = element.getAnnotation(RestQuery.class);
        if (query != null) {
            known.put(query.value().isEmpty() ? javaName : query.value(), Collection.class.isAssignableFrom(type));
        } else if (element.isAnnotationPresent(BeanParam.class)) {
            Stream.of(type.getDeclaredFields()).forEach(each -> note(each, each.getName(), each.getType(), known));
        }
    }
}
