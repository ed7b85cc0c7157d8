package org.topicary.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JavaType;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.RouteParameter;
import org.topicary.contracts.Json;

/**
 * The HTTP request that one call of a route's method stands for. A REST client library would do the same, but takes
 * longer to start than most commands take to run.
 */
record RouteCall(Method route, List<@Nullable Object> arguments) {
    /** Notes the one call that the function makes. */
    static <R> RouteCall of(Class<R> routes, Function<R, ?> call) {
        var noted = new ArrayList<RouteCall>();
        Object recorder =
                Proxy.newProxyInstance(routes.getClassLoader(), new Class<?>[] {routes}, (proxy, method, arguments) -> {
                    noted.add(new RouteCall(method, arguments == null ? List.of() : Arrays.asList(arguments)));
                    return null;
                });
        var unused = call.apply(routes.cast(recorder));
        return noted.get(0);
    }

    String method() {
        return Stream.of(route.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** With its query. Whatever the user typed stays one segment or one value, and what is null is left out. */
    String address() {
        String path = Stream.of(route.getDeclaringClass().getAnnotation(Path.class), route.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .map(Path::value)
                .collect(joining("/"))
                .replace("//", "/");
        var query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (int i = 0; i < arguments.size(); i++) {
            for (RouteParameter parameter : RouteParameter.of(route.getParameters()[i])) {
                Object value = parameter.valueIn(arguments.get(i));
                if (parameter.inPath()) {
                    path = path.replace("{" + parameter.name() + "}", encoded(requireNonNull(value)));
                } else {
                    (value instanceof List<?> values ? values.stream() : Stream.ofNullable(value))
                            .forEach(each -> query.add(parameter.name() + "=" + encoded(each)));
                }
            }
        }
        return path + query;
    }

    Map<String, String> headers() {
        var headers = new HashMap<String, String>();
        for (int i = 0; i < arguments.size(); i++) {
            HeaderParam header = route.getParameters()[i].getAnnotation(HeaderParam.class);
            if (header != null && arguments.get(i) instanceof String value) {
                headers.put(header.value(), value);
            }
        }
        return headers;
    }

    /** It is the last argument, which no annotation gives another place. */
    @Nullable
    Object body() {
        int last = arguments.size() - 1;
        return last >= 0 && route.getParameters()[last].getAnnotations().length == 0 ? arguments.get(last) : null;
    }

    /** What the route's {@code Uni} holds. */
    JavaType answerType() {
        return Json.MAPPER.constructType(route.getGenericReturnType()).containedType(0);
    }

    private static String encoded(Object value) {
        return URLEncoder.encode(value.toString(), UTF_8).replace("+", "%20");
    }
}
