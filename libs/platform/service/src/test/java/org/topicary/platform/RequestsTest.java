package org.topicary.platform;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.api.Between;
import org.topicary.api.PageQuery;
import org.topicary.contracts.Json;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.job.JobStatus;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.Warning;
import org.topicary.contracts.query.Listing;

/** What holds for every resource of every service. */
@QuarkusTest
@QuarkusTestResource(RealServers.class)
class RequestsTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final AtomicInteger CALLS = new AtomicInteger();

    @TestHTTPResource
    URI service;

    public record Pet(String name, List<Toy> toys) {}

    public record Toy(String colour) {}

    public record Options(
            @RestQuery @Nullable Double threshold,
            @RestQuery List<String> exclude) {}

    @Path("/api/v1/pets/{id}")
    public static class PetResource {
        @POST
        public Uni<Pet> echo(
                @RestPath String id,
                @RestQuery @Between(min = 1, max = 9) @Nullable Integer first,
                @BeanParam Options options,
                Pet pet) {
            CALLS.incrementAndGet();
            return Uni.createFrom().item(pet);
        }

        @PUT
        public Job groom(@RestPath String id, RoutingContext request) {
            throw ProblemCode.CONFLICT.because("It will not hold still.");
        }

        @GET
        public Listing<String> tricks(
                @RestPath String id, @RestQuery JobStatus status, @RestQuery boolean loud, @BeanParam PageQuery page) {
            return page.parse().of(List.of(status.name(), String.valueOf(loud), "sit"), Listing::new);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/xml", "text/plain", "text/html, application/json;q=0"})
    void aFormatThatIsNotGivenIsRefusedBeforeAnythingIsDone(String accept) throws Exception {
        int calls = CALLS.get();

        assertThat(post("/api/v1/pets/1", "{}", "Accept", accept).statusCode()).isEqualTo(406);
        assertThat(CALLS).hasValue(calls);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "application/*", "application/xml, application/json;q=0.1", "text/html,*/*;q=0.8"})
    void whoeverAdmitsJsonGetsJson(String accept) throws Exception {
        HttpResponse<String> answer = post("/api/v1/pets/1", "{\"name\":\"Rex\"}", "Accept", accept);

        assertThat(answer.body()).isEqualTo("{\"name\":\"Rex\"}");
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        loud=true                  | The parameter 'status' is missing
        status=lost                | 'status' must be one of queued,
        status=queued&loud=yes     | 'loud' must be true or false, not 'yes'
        status=queued&first=0      | 'first' must be a whole number from 1 to 10000, not '0'
        status=queued&first=many   | 'first' must be a whole number from 1 to 10000, not 'many'
        """)
    void aWrongParameterIsRefusedByItsName(String query, String message) throws Exception {
        assertThat(Json.read(get("/api/v1/pets/1?" + query), Problem.class)).satisfies(problem -> {
            assertThat(problem.status()).isEqualTo(400);
            assertThat(problem.detail()).contains(message);
        });
    }

    @Test
    void parametersAreReadAsPeopleTypeThemAndAListingIsAnArrayWithHeaders() throws Exception {
        HttpResponse<String> answer = HTTP.send(
                HttpRequest.newBuilder(service.resolve("/api/v1/pets/1?status=Queued&loud=TRUE&first=%202&after="))
                        .build(),
                BodyHandlers.ofString());

        assertThat(answer.body()).isEqualTo("[\"QUEUED\",\"true\"]");
        assertThat(answer.headers().firstValue(Listing.TOTAL_COUNT)).contains("3");
        assertThat(answer.headers().firstValue(Listing.NEXT_CURSOR)).contains("p2");
    }

    @Test
    void whatIsKnownDrawsNoWarning() throws Exception {
        assertThat(warnings("?first=1&threshold=1&exclude=a&exclude=b", "{\"toys\": [{\"colour\": \"red\"}]}"))
                .isEmpty();
    }

    @Test
    void anIgnoredParameterIsNamed() throws Exception {
        assertThat(warnings("?treshold=0.9&First=1&first=1&first=2&a%0D%0A%22b=1", "{}"))
                .containsExactly(
                        "The unknown parameter 'treshold' was ignored. Did you mean 'threshold'?",
                        "The unknown parameter 'First' was ignored. Did you mean 'first'?",
                        "The parameter 'first' takes one value, so all but the first were ignored.",
                        "The unknown parameter 'a%0D%0A%22b' was ignored. Known here: exclude, first, threshold.");
    }

    @Test
    void anIgnoredFieldIsNamedOnceAtAnyDepth() throws Exception {
        assertThat(warnings("", "{\"age\": 3, \"toys\": [{\"color\": \"red\"}, {\"color\": \"blue\"}]}"))
                .containsExactlyInAnyOrder(
                        "The unknown field 'age' was ignored. Known here: name, toys.",
                        "The unknown field 'color' was ignored. Did you mean 'colour'?");
    }

    @Test
    void warningsDoNotOutgrowTheHeaders() throws Exception {
        String many = IntStream.range(0, 200)
                .mapToObj(i -> "x".repeat(100) + i + "=1")
                .collect(joining("&"));

        assertThat(warnings("?" + many.replace("x".repeat(100), "x"), "{}"))
                .hasSize(11)
                .last()
                .asString()
                .startsWith("More");
        assertThat(warnings("?" + many, "{}")).allMatch(warning -> warning.length() < 200);
    }

    @Test
    void metricsNameRoutesAndNeverPaths() throws Exception {
        post("/api/v1/pets/secret", "{}");
        post("/api/v1/pets/secret", "{}", "Authorization", "Bearer forged");
        post("/api/v1/pets/secret%00", "{}");
        post("/api/v1/secret", "{}");

        await().untilAsserted(() -> assertThat(get("/q/metrics"))
                .contains("status=\"200\",uri=\"/api/v1/pets/{id}\"", "status=\"401\"", "status=\"404\""));
        assertThat(get("/q/metrics")).doesNotContain("secret");
    }

    @Test
    void openApiSaysThatAStartedJobIsAcceptedAndAsksForNoInjectedObject() throws Exception {
        JsonNode paths =
                Json.read(get("/q/openapi?format=json"), JsonNode.class).path("paths");
        JsonNode start = paths.path("/api/v1/pets/{id}").path("put");

        assertThat(start.path("responses").fieldNames())
                .toIterable()
                .contains("202")
                .doesNotContain("200");
        assertThat(start.has("requestBody")).isFalse();
        assertThat(paths.path("/api/v1/jobs/{id}/cancel").at("/post/responses").has("200"))
                .isTrue();
    }

    private List<String> warnings(String query, String body) throws Exception {
        HttpResponse<String> answer = post("/api/v1/pets/1" + query, body);
        assertThat(answer.statusCode()).isEqualTo(200);
        return answer.headers().allValues(Warning.HEADER).stream()
                .map(header -> Warning.text(header).orElseThrow())
                .toList();
    }

    private HttpResponse<String> post(String path, String body, String... headers) throws Exception {
        var request = HttpRequest.newBuilder(service.resolve(path)).POST(BodyPublishers.ofString(body));
        return HTTP.send((headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString());
    }

    private String get(String path) throws Exception {
        return HTTP.send(HttpRequest.newBuilder(service.resolve(path)).build(), BodyHandlers.ofString())
                .body();
    }
}
