package org.topicary.cli.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.topicary.cli.local.LocalKeys;
import org.topicary.cli.local.StackFolder;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Invocation;
import org.topicary.cli.terminal.Terminal;
import org.topicary.contracts.Json;
import org.topicary.contracts.Listing;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.problem.Warning;

/** Calls one stack. A refusal becomes a {@link ProblemException}; a busy or restarting service is waited for. */
public final class Api {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final int BROKEN_STREAMS = 5;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final @Nullable String token;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public Api(String url, @Nullable String token) {
        this.url = url.replaceAll("/+$", "");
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
        return new Api(
                folder.running().url(),
                token != null ? token : LocalKeys.of(folder).adminToken());
    }

    /** The same stack, without a token, which may well have expired. */
    public static Api anonymous() throws IOException {
        return new Api(connect().url, null);
    }

    public <T> T get(Route route, Class<T> type) {
        return read(send(request(route).build(), true), type);
    }

    /** A page of a list that comes as a bare array. */
    public <T> Listing<T> list(Route route, Class<T[]> type) {
        HttpResponse<InputStream> response = exchange(request(route).build(), true);
        return Listing.of(
                List.of(read(response.body(), type)),
                name -> response.headers().firstValue(name).orElse(null));
    }

    /** A file, as it arrives. */
    public InputStream download(Route route) {
        return send(request(route).build(), true);
    }

    /** Posts what may safely be sent again if the service is busy. */
    public <T> T ask(Route route, BodyPublisher body, Class<T> type, String... headers) {
        var request = request(route)
                .header("Content-Type", "application/octet-stream")
                .POST(body);
        return read(send((headers.length == 0 ? request : request.headers(headers)).build(), true), type);
    }

    /** A stream that breaks off is asked for again. */
    public List<String> lines(Route route) {
        for (int attempt = 1; ; attempt++) {
            try (InputStream body = send(request(route).build(), true)) {
                return new String(body.readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.isBlank())
                        .toList();
            } catch (IOException e) {
                if (attempt == BROKEN_STREAMS) {
                    throw unreachable(e);
                }
            }
        }
    }

    /** Deletes what would expire by itself in any case, so a failure is not worth a message. */
    public void discard(Route route) {
        http.sendAsync(request(route).DELETE().timeout(PATIENCE).build(), BodyHandlers.discarding())
                .exceptionally(failure -> null)
                .join();
    }

    /** Posts what must not be sent twice. */
    public <T> T post(Route route, BodyPublisher body, Class<T> type) {
        return read(
                send(
                        request(route)
                                .header("Content-Type", "application/octet-stream")
                                .POST(body)
                                .build(),
                        false),
                type);
    }

    /** Sends a value as JSON, once. */
    public <T> T submit(String method, Route route, @Nullable Object body, Class<T> type) {
        var request = body == null
                ? request(route).method(method, BodyPublishers.noBody())
                : request(route)
                        .header("Content-Type", "application/json")
                        .method(method, BodyPublishers.ofString(Json.write(body)));
        return read(send(request.build(), false), type);
    }

    private HttpRequest.Builder request(Route route) {
        // A service that would wait in silence answers 503 instead, with its progress.
        var request = HttpRequest.newBuilder(URI.create(url + route)).header("Prefer", "wait=5");
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    /** A request that is not repeatable is sent again only if the service says that it had no effect. */
    private InputStream send(HttpRequest request, boolean repeatable) {
        return exchange(request, repeatable).body();
    }

    private HttpResponse<InputStream> exchange(HttpRequest request, boolean repeatable) {
        try (var outage = new Outage()) {
            while (true) {
                HttpResponse<InputStream> response = http.send(request, BodyHandlers.ofInputStream());
                warn(response);
                if (response.statusCode() / 100 == 2) {
                    return response;
                }
                boolean ours =
                        response.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE);
                Problem problem = ours ? read(response.body(), Problem.class) : foreignProblem(response);
                if (!problem.passing()) {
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

    private <T> T read(InputStream body, Class<T> type) {
        try (body) {
            return Json.MAPPER.readValue(body, type);
        } catch (IOException e) {
            throw unreachable(e);
        }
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
