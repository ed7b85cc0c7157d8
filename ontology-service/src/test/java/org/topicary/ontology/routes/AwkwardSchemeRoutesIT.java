package org.topicary.ontology.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.routetesting.Answers.json;
import static org.topicary.routetesting.ApiCaller.encode;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.topicary.contracts.scheme.Release;
import org.topicary.routetesting.LocalServers;
import org.topicary.routetesting.SchemeEditor;
import org.topicary.testing.AwkwardScheme;

/** {@link AwkwardScheme} through every route about topics. */
@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class AwkwardSchemeRoutesIT {
    private static String id;

    private SchemeEditor editor;
    private String api;

    @BeforeEach
    void loadItOnce() {
        editor = new SchemeEditor("loader");
        if (id == null) {
            id = editor.loadNew(AwkwardScheme.triples());
        }
        api = "schemes/" + id;
    }

    @ParameterizedTest
    @MethodSource("org.topicary.testing.AwkwardScheme#namesAndSlugs")
    void everyRouteAnswers(String name) {
        String iri = AwkwardScheme.NAMESPACE + name;
        String query = "?iri=" + encode(iri);
        String label = json(get(api + "/topic" + query)).path("label").asText();

        for (String list : List.of("ancestors", "descendants", "siblings", "contributors", "paths-to-roots")) {
            get(api + "/topic/" + list + query);
        }
        get(api + "/paths?to=deep5000&from=" + encode(iri));
        get(api + "/common-ancestors?topic=deep5000&topic=" + encode(iri));
        get("/reconcile/" + id + "/preview?id=" + encode(iri));
        assertThat(json(get("search?scheme=" + id + "&q=" + encode(label)))
                        .at("/hits/0/iri")
                        .asText())
                .isEqualTo(iri);
    }

    @ParameterizedTest
    @CsvSource({"owl,stored", "jsonld,cso", "ttl,skos", "csv,skos"})
    void anExportLoadsAsTheSameHierarchy(String format, String model) {
        Release again = editor.load(
                        id,
                        get(api + "/export?version=1.0&format=" + format + "&model=" + model)
                                .asString())
                .release();

        assertThat(json(get(api + "/releases/diff?from=1.0&to=" + again.version()))
                        .findValuesAsText("aspect"))
                .isSubsetOf("LABEL");
    }

    private Response get(String address) {
        Response response = editor.caller().get(address);
        assertThat(response.statusCode())
                .as(() -> address + " " + response.asString())
                .isEqualTo(200);
        return response;
    }
}
