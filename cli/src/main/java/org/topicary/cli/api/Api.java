package org.topicary.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JavaType;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.local.CommandToken;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Invocation;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.problem.Warning;
import org.topicary.contracts.query.Listing;
import org.topicary.contracts.user.Owners;

/** Calls one stack. A refusal becomes a {@link ProblemException}; a busy or restarting service is waited for. */
public final class Api {
    /** The variable that names the language of labels. */
    public static final String LANGUAGE = "TOPICARY_LANGUAGE";

    /** The variable that names the team for which calls are made. */
    public static final String TEAM = "TOPICARY_TEAM";

    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final int BROKEN_STREAMS = 5;

    private final HttpClient http;
    private final String url;
    private final @Nullable String token;
    private final @Nullable String language = setting(LANGUAGE);
    private final @Nullable String team = setting(TEAM);
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public Api(String url, @Nullable String token) {
        this.url = url.replaceAll("/+$", "");
        this.http = HttpClients.of(url);
        this.token = token;
    }

    /** The stack that the environment names, or else the local one, as its administrator. */
    public static Api connect() throws IOException {
        String url = setting("TOPICARY_URL");
        String token = setting("TOPICARY_TOKEN");
        if (url != null) {
            if (!url.matches("https?://[^\\s/]+(/\\S*)?")) {
                throw new Failure(
                        "TOPICARY_URL must be an address such as https://topicary.example.org, not '" + url + "'.");
            }
            return new Api(url, token);
        }
        var folder = StackFolder.fromEnvironment();
        return new Api(folder.running().url(), token != null ? token : CommandToken.of(folder));
    }

    /** The same stack, without a token, which may well have expired. */
    public static Api anonymous() throws IOException {
        return new Api(connect().url, null);
    }

    /** Makes the one call that the function makes. Only a GET is sent again when its outcome is unknown. */
    public <R, T> T call(Class<R> routes, Function<R, Uni<T>> route) {
        RouteCall call = RouteCall.of(routes, route);
        return answer(call, call.method().equals("GET"));
    }

    /** Likewise, for a POST that may safely be sent twice. */
    public <R, T> T callRepeatably(Class<R> routes, Function<R, Uni<T>> route) {
        return answer(RouteCall.of(routes, route), true);
    }

    /** For what a command can do without: an outage is not waited out. */
    public <R, T> T callOnce(Class<R> routes, Function<R, Uni<T>> route) {
        RouteCall call = RouteCall.of(routes, route);
        return read(call, exchange(request(call).build(), true, false));
    }

    /** A file, as it arrives. */
    public <R> InputStream download(Class<R> routes, Function<R, ?> route) {
        return exchange(request(RouteCall.of(routes, route)).build(), true, true)
                .body();
    }

    /** A short file. One that breaks off is asked for again. */
    public <R> String text(Class<R> routes, Function<R, ?> route) {
        for (int attempt = 1; ; attempt++) {
            try (InputStream body = download(routes, route)) {
                return new String(body.readAllBytes(), UTF_8);
            } catch (IOException e) {
                if (attempt == BROKEN_STREAMS) {
                    throw unreachable(e);
                }
            }
        }
    }

    /** Deletes what would expire by itself in any case, so a failure is not worth a message. A shutdown hook may call it. */
    public <R> void discard(Class<R> routes, Function<R, Uni<Void>> route) {
        HttpClients.of(url)
                .sendAsync(
                        request(RouteCall.of(routes, route)).timeout(PATIENCE).build(), BodyHandlers.discarding())
                .exceptionally(failure -> null)
                .join();
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    private <T> T answer(RouteCall call, boolean repeatable) {
        return read(call, exchange(request(call).build(), repeatable, true));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private <T> T read(RouteCall call, HttpResponse<InputStream> response) {
        JavaType type = call.answerType();
        try (InputStream body = response.body()) {
            return (T)
                    (type.hasRawClass(Listing.class)
                            ? Listing.read(
                                    body,
                                    type,
                                    name -> response.headers().firstValue(name).orElse(null))
                            : Json.MAPPER.readValue(body, type));
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private HttpRequest.Builder request(RouteCall call) {
        // A service that would wait in silence answers 503 instead, with its progress.
        var request = HttpRequest.newBuilder(URI.create(url + inLanguage(call.address())))
                .header("Prefer", "wait=5");
        call.headers().forEach(request::header);
        if (team != null) {
            request.header(Owners.TEAM_HEADER, URLEncoder.encode(team, UTF_8));
        }
        Object body = call.body();
        if (body != null) {
            request.header(
                    "Content-Type",
                    body instanceof InputStream || body instanceof byte[]
                            ? "application/octet-stream"
                            : "application/json");
        }
        request.method(call.method(), publisher(body));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    /** As a parameter, and not as a header, so that a wrong code is refused and a language that a scheme lacks is told. */
    private String inLanguage(String address) {
        return language == null || address.contains("labelLanguage=")
                ? address
                : address + (address.contains("?") ? "&" : "?") + "labelLanguage=" + URLEncoder.encode(language, UTF_8);
    }

    private static BodyPublisher publisher(@Nullable Object body) {
        if (body instanceof InputStream stream) {
            try (stream) {
                if (stream instanceof StreamedBody streamed) {
                    return streamed.publisher();
                }
                return stream instanceof FileBody upload
                        ? BodyPublishers.ofFile(upload.file)
                        : BodyPublishers.ofByteArray(stream.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return body == null
                ? BodyPublishers.noBody()
                : BodyPublishers.ofByteArray(body instanceof byte[] bytes ? bytes : Json.bytes(body));
    }

    /** A request that is not repeatable is sent again only if the service says that it had no effect. */
    private HttpResponse<InputStream> exchange(HttpRequest request, boolean repeatable, boolean patient) {
        try (var outage = new Outage()) {
            while (true) {
                HttpResponse<InputStream> response = http.send(request, BodyHandlers.ofInputStream());
                warn(response);
                if (response.statusCode() / 100 == 2) {
                    return response;
                }
                boolean ours =
                        response.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE);
                Problem problem =
                        ours ? Json.MAPPER.readValue(response.body(), Problem.class) : foreignProblem(response);
                if (!problem.passing() || !patient || Outage.isTooLong(response)) {
                    throw new ProblemException(problem);
                } else if (!repeatable && (!ours || problem.mayHaveTakenEffect())) {
                    throw new Failure(
                            problem.detail() + " The request may have had its effect, so look before you repeat it.");
                }
                outage.waitOut(problem);
            }
        } catch (IOException | InterruptedException e) {
            throw unreachable(e);
        }
    }

    private void warn(HttpResponse<?> response) {
        response.headers().allValues(Warning.HEADER).stream()
                .flatMap(header -> Warning.text(header).stream())
                .filter(warned::add)
                .forEach(Terminal::warn);
    }

    private Problem foreignProblem(HttpResponse<InputStream> response) {
        return ProblemCode.ofStatus(response.statusCode())
                .problem(url + " answered with status " + response.statusCode() + ". Is it a Topicary gateway?");
    }

    private Failure unreachable(Exception cause) {
        return new Failure(url + " gave no usable answer (" + cause.getClass().getSimpleName()
                + "). Check the address, or `topicary status` for the local stack.");
    }

    private static @Nullable String setting(String name) {
        String value = Invocation.current().variable(name);
        return value == null ? null : value.strip();
    }
}
