package org.topicary.routetesting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.restassured.RestAssured;
import io.restassured.config.DecoderConfig;
import io.restassured.config.EncoderConfig;
import io.restassured.config.ObjectMapperConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.http.ContentType;
import io.restassured.mapper.ObjectMapperType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.testing.KafkaTopics;

/**
 * One person who calls the service under test. A path is below {@code /api/v1/} unless it begins with a slash, and is sent
 * as it is written.
 */
public class ApiCaller {
    static final String PORT = "quarkus.http.test-port";
    static final String ONTOLOGY = "topicary.services.ontology";
    static final String KAFKA = "topicary.kafka.servers";

    private static final RestAssuredConfig CONFIG = RestAssuredConfig.config()
            .objectMapperConfig(new ObjectMapperConfig(ObjectMapperType.JACKSON_2)
                    .jackson2ObjectMapperFactory((type, charset) -> Json.MAPPER))
            .encoderConfig(EncoderConfig.encoderConfig()
                    .defaultContentCharset(UTF_8)
                    .appendDefaultContentCharsetToContentTypeIfUndefined(false))
            .decoderConfig(DecoderConfig.decoderConfig().defaultContentCharset(UTF_8));

    private final String service;
    private final @Nullable String token;

    public ApiCaller(String user, String role) {
        this(serviceUnderTest(), Optional.of(TestTokens.valid(user, role)));
    }

    private ApiCaller(URI service, Optional<String> token) {
        this.service = service.toString();
        this.token = token.orElse(null);
    }

    public static ApiCaller anonymous() {
        return new ApiCaller(serviceUnderTest(), Optional.empty());
    }

    public static ApiCaller withExpiredToken(String user, String role) {
        return new ApiCaller(serviceUnderTest(), Optional.of(TestTokens.expired(user, role)));
    }

    public static ApiCaller withForgedToken(String user, String role) {
        return new ApiCaller(serviceUnderTest(), Optional.of(TestTokens.forged(user, role)));
    }

    /** The broker of the service under test. */
    public static KafkaTopics kafka() {
        return new KafkaTopics(setting(KAFKA));
    }

    /** For a value in a path or a query. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    /** The same person, calling ontology-service. */
    public ApiCaller atOntology() {
        return new ApiCaller(URI.create(setting(ONTOLOGY)), Optional.ofNullable(token));
    }

    /** For a request with headers or a body of its own. Its path is whole. */
    public RequestSpecification given() {
        RequestSpecification request = RestAssured.given()
                .config(CONFIG)
                .baseUri(service)
                .port(URI.create(service).getPort())
                .urlEncodingEnabled(false);
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    public Response get(String path) {
        return send(given(), "GET", path);
    }

    public <T> T get(String path, Class<T> type) {
        return Answers.read(get(path), type);
    }

    /** Sends the body as JSON. */
    public Response send(String method, String path, @Nullable Object body) {
        RequestSpecification request = given().contentType(ContentType.JSON);
        return send(body == null ? request : request.body(Json.write(body)), method, path);
    }

    /** Likewise, and reads the answer, which must be a success. */
    public <T> T call(String method, String path, @Nullable Object body, Class<T> type) {
        return Answers.read(send(method, path, body), type);
    }

    /** Posts a file's content, whose format the service has to find out. */
    public Response upload(String path, String file) {
        return upload(path, file.getBytes(UTF_8));
    }

    public Response upload(String path, byte[] file) {
        return send(given().contentType(ContentType.BINARY).body(file), "POST", path);
    }

    /** Waits for the job with which a request was answered, and gives its result. */
    public <T> T finish(Response accepted, Class<T> result) {
        return finish(Answers.job(accepted)).resultAs(result);
    }

    /** Waits for a job, which must succeed. */
    public Job finish(Job started) {
        Job ended = Patience.await("job " + started.id())
                .until(() -> job(started.id()), job -> job.status().finished());
        assertEquals(JobStatus.SUCCEEDED, ended.status(), ended::toString);
        return ended;
    }

    public Job job(String id) {
        return get("jobs/" + id, Job.class);
    }

    static String setting(String name) {
        return ConfigProvider.getConfig().getValue(name, String.class);
    }

    private static URI serviceUnderTest() {
        return URI.create(LocalServers.url(Integer.parseInt(setting(PORT))));
    }

    private static Response send(RequestSpecification request, String method, String path) {
        Response response = request.request(method, path.startsWith("/") ? path : "/api/v1/" + path);
        // REST Assured holds the connection until the body has been read.
        response.asByteArray();
        return response;
    }
}
