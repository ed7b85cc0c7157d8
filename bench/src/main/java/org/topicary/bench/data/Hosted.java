package org.topicary.bench.data;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.topicary.api.ontology.BrowseRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.api.FileBody;
import org.topicary.cli.scheme.LoadCommand;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.Release;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotFormat;

/** Schemes as the running local stack holds them. */
public final class Hosted {
    private Hosted() {}

    /** Loads the file of real data, unless the stack has a scheme of that id. */
    public static Release release(String scheme, String file) throws IOException {
        Api api = Api.connect();
        try {
            return api.call(BrowseRoutes.class, routes -> routes.scheme(scheme, null));
        } catch (ProblemException unknown) {
            return LoadCommand.load(api, scheme, null, file, new FileBody(RealData.file(file)))
                    .release();
        }
    }

    public static Snapshot snapshot(Release release) throws IOException {
        String address = "http://127.0.0.1:" + Parts.named("ontology-service").port() + "/internal/snapshots/"
                + release.scheme() + "/" + release.version();
        try (InputStream in = URI.create(address).toURL().openStream()) {
            return SnapshotFormat.read(in.readAllBytes());
        }
    }
}
