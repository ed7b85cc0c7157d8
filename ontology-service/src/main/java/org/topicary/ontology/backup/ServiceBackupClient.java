package org.topicary.ontology.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.UUID;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.backup.PartResource;
import org.topicary.platform.remote.Remote;

/** One service, as backups and restores call it. Methods block. */
record ServiceBackupClient(String service, HttpClient http) {
    /** It shows the moment of this call, whenever it is read. */
    InputStream archive(String authorization) {
        return send(request(PartResource.BACKUP).header("Authorization", authorization));
    }

    void begin(UUID id, boolean checking, String authorization) {
        step("POST", id + "?checking=" + checking, BodyPublishers.noBody(), "Authorization", authorization);
    }

    long stage(UUID id, Path archive) throws IOException {
        return Long.parseLong(step("PUT", id.toString(), BodyPublishers.ofFile(archive)));
    }

    void confirm(UUID id) {
        step("POST", id + "/confirm", BodyPublishers.noBody());
    }

    void swapIn(UUID id) {
        step("POST", id + "/swap", BodyPublishers.noBody());
    }

    void abandon(UUID id) {
        step("DELETE", id.toString(), BodyPublishers.noBody());
    }

    private String step(String method, String path, BodyPublisher body, String... headers) {
        HttpRequest.Builder request = request(PartResource.RESTORES + path).method(method, body);
        return text(send(headers.length == 0 ? request : request.headers(headers)));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(Remote.address(service).resolve(path));
    }

    private InputStream send(HttpRequest.Builder request) {
        HttpResponse<InputStream> answer = Remote.call(
                        service,
                        Uni.createFrom()
                                .completionStage(() -> http.sendAsync(request.build(), BodyHandlers.ofInputStream())))
                .await()
                .indefinitely();
        if (answer.statusCode() / 100 == 2) {
            return answer.body();
        }
        String refusal = text(answer.body());
        throw answer.headers().firstValue("Content-Type").orElse("").startsWith(Problem.MEDIA_TYPE)
                ? new ProblemException(Json.read(refusal, Problem.class))
                : Remote.unavailable(service, new IOException("Status " + answer.statusCode()));
    }

    private String text(InputStream body) {
        try (body) {
            return new String(body.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw Remote.brokenOff(service, e);
        }
    }
}
