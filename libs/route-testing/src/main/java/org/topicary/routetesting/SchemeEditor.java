package org.topicary.routetesting;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.draft.DraftStatus;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.scheme.LoadReport;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.status.ServiceStatus;
import org.topicary.testing.Fixtures;
import org.topicary.testing.TestData;

/** An editor at ontology-service. A call that makes a release returns when the service under test serves it too. */
public final class SchemeEditor {
    private final ApiCaller ontology;

    public SchemeEditor(String name) {
        this.ontology = new ApiCaller(name, Roles.EDITOR).atOntology();
    }

    public ApiCaller caller() {
        return ontology;
    }

    /** Loads a file as a new scheme, and gives its id. */
    public String loadNew(String file) {
        String scheme = Fixtures.newId("scheme");
        load(scheme, file);
        return scheme;
    }

    public LoadReport load(String scheme, String file) {
        return load(scheme, file.getBytes(UTF_8));
    }

    /** Loads the file unless there is a scheme with this id, and gives the id. */
    public String loadOnce(String scheme, Path file) throws IOException {
        if (ontology.get("schemes/" + scheme).statusCode() != 200) {
            load(scheme, Files.readAllBytes(file));
        }
        return scheme;
    }

    /** Loads the scheme that a local stack starts with, as {@code starter}. */
    public void loadStarter() throws IOException {
        loadOnce("starter", TestData.checkout().resolve("cli/src/main/resources/starter.ttl"));
    }

    /** Sends edits, with the revision of the draft that the editor has seen, if any. */
    public Response edit(String scheme, @Nullable Integer revision, Edit... edits) {
        var request = new EditRequest(List.of(edits), "tidying", revision);
        return ontology.send("POST", "schemes/" + scheme + "/draft/changes", request);
    }

    /** Makes one edit, which must succeed. */
    public void edit(String scheme, ChangeAction action, String topic, @Nullable String other) {
        Answers.read(edit(scheme, null, Edit.of(action, topic, other)), EditResult.class);
    }

    public Response undoLast(String scheme) {
        return ontology.send("DELETE", "schemes/" + scheme + "/draft/changes/last", null);
    }

    public DraftStatus draft(String scheme) {
        return ontology.get("schemes/" + scheme + "/draft", DraftStatus.class);
    }

    public Release releaseDraft(String scheme, boolean major) {
        Response accepted = ontology.send(
                "POST", "schemes/" + scheme + "/releases/from-draft", new ReleaseRequest(major, null, null));
        Release release = ontology.finish(accepted, Release.class);
        awaitServed(release);
        return release;
    }

    private LoadReport load(String scheme, byte[] file) {
        LoadReport report = ontology.finish(ontology.upload("schemes/" + scheme + "/releases", file), LoadReport.class);
        awaitServed(report.release());
        return report;
    }

    private void awaitServed(Release release) {
        for (ApiCaller service : List.of(ontology, ApiCaller.anonymous())) {
            Patience.await("release " + release.version() + " of " + release.scheme())
                    .until(() ->
                            service.get("/internal/status", ServiceStatus.class).serves(release));
        }
    }
}
