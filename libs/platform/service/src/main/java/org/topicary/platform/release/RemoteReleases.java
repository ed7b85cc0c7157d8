package org.topicary.platform.release;

import io.quarkus.arc.DefaultBean;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.remote.Remote;

/** Releases, from ontology-service. */
@Singleton
@DefaultBean
class RemoteReleases implements ReleaseSource {
    private static final String SERVICE = "ontology-service";

    private final Client ontology;

    @RegisterRestClient(configKey = SERVICE)
    interface Client {
        @GET
        @Path("/internal/releases")
        Uni<List<Release>> current();

        @GET
        @Path("/api/v1/schemes/{scheme}")
        Uni<Release> find(@RestPath String scheme, @RestQuery String version);

        @GET
        @Path("/internal/snapshots/{scheme}/{version}")
        Uni<byte[]> snapshot(@RestPath String scheme, @RestPath String version);
    }

    RemoteReleases(@RestClient Client ontology) {
        this.ontology = ontology;
    }

    @Override
    public Uni<List<Release>> current() {
        return Remote.call(SERVICE, ontology.current());
    }

    @Override
    public Uni<Release> find(String scheme, String version) {
        return Remote.call(SERVICE, ontology.find(scheme, version));
    }

    @Override
    public byte[] snapshot(Release release) {
        return Remote.call(SERVICE, ontology.snapshot(release.scheme(), release.version()))
                .await()
                .indefinitely();
    }
}
