package org.topicary.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A path below {@code /api/v1} with its query. Whatever the user typed stays one segment or one value. */
public record Route(String path, List<String> parameters) {
    public static Route to(String... segments) {
        return new Route(Stream.of(segments).map(Route::encode).collect(joining("/", "/api/v1/", "")), List.of());
    }

    /** A parameter without a value is left out. */
    public Route with(String name, @Nullable Object value) {
        return value == null
                ? this
                : new Route(
                        path,
                        Stream.concat(parameters.stream(), Stream.of(name + "=" + encode(value.toString())))
                                .toList());
    }

    @Override
    public String toString() {
        return parameters.isEmpty() ? path : path + "?" + String.join("&", parameters);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
