package org.topicary.ontology.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.topicary.routetesting.Answers.problem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topicary.contracts.scheme.Release;
import org.topicary.routetesting.ApiCaller;
import org.topicary.routetesting.LocalServers;
import org.topicary.routetesting.SchemeEditor;
import org.topicary.testing.Fixtures;
import org.topicary.testing.LongTests;
import org.topicary.testing.TestData;

/** Who may load a scheme, and that what is exported loads as the same scheme. */
@QuarkusTest
@QuarkusTestResource(LocalServers.class)
class LoadRoutesIT {
    @Test
    void loadingNeedsAValidTokenWithTheEditorRole() {
        String address = "schemes/refused/releases";
        String file = Fixtures.turtle("animals", "cats");

        problem(401, ApiCaller.anonymous().upload(address, file));
        problem(401, ApiCaller.withExpiredToken("ada", "editor").upload(address, file));
        problem(401, ApiCaller.withForgedToken("ada", "editor").upload(address, file));
        problem(403, new ApiCaller("ada", "contributor").upload(address, file));
        problem(403, new ApiCaller("ada", "publisher").upload(address, file));
        problem(404, ApiCaller.anonymous().get("schemes/refused"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nt", "ttl", "owl", "jsonld", "csv"})
    @Tag(LongTests.REAL_DATA)
    void csoIsTheSameGraphAfterExportAndImport(String format) throws IOException {
        var editor = new SchemeEditor("loader");
        editor.loadOnce("cso", TestData.file("schemes/CSO.3.5.csv.zip"));

        String file = editor.caller().get("schemes/cso/export?format=" + format).asString();

        assertThat(editor.load("cso-again", file).release().hash())
                .isEqualTo(editor.caller().get("schemes/cso", Release.class).hash());
    }
}
