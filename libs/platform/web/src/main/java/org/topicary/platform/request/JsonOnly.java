package org.topicary.platform.request;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.topicary.contracts.problem.ProblemCode;

/**
 * Holds a resource that returns a record to JSON. Left to itself, RESTEasy grants any type in {@code Accept} and writes
 * the record's {@code toString()}. The refusal comes before the resource acts.
 */
@Singleton
class JsonOnly {
    /** A resource that returns one of these has no body, or sets its type itself. */
    private static final Set<Type> UNTYPED = Set.of(void.class, Void.class, Response.class);

    private final Map<Method, Method> declarations = new ConcurrentHashMap<>();

    @ServerRequestFilter
    void negotiate(ResourceInfo resource, ContainerRequestContext request, RoutingContext http) {
        Method method = declarations.computeIfAbsent(resource.getResourceMethod(), RestApi::declaration);
        if (!RestApi.contains(http)
                || request.getHeaderString(HttpHeaders.ACCEPT) == null
                || method.isAnnotationPresent(Produces.class)
                || resource.getResourceClass().isAnnotationPresent(Produces.class)
                || !givesJson(method.getGenericReturnType())) {
            return;
        }
        if (request.getAcceptableMediaTypes().stream().noneMatch(JsonOnly::admitsJson)) {
            throw ProblemCode.NOT_ACCEPTABLE.because(
                    "This address gives application/json, which the Accept header does not list.");
        }
        request.getHeaders().putSingle(HttpHeaders.ACCEPT, MediaType.APPLICATION_JSON);
    }

    private static boolean givesJson(Type type) {
        if (type instanceof ParameterizedType wrapper && wrapper.getRawType() == Uni.class) {
            return givesJson(wrapper.getActualTypeArguments()[0]);
        }
        return !UNTYPED.contains(type);
    }

    private static boolean admitsJson(MediaType accepted) {
        return (accepted.isCompatible(MediaType.APPLICATION_JSON_TYPE)
                        || accepted.getSubtype().endsWith("+json"))
                && !accepted.getParameters().getOrDefault("q", "1").matches("0(\\.0*)?");
    }
}
