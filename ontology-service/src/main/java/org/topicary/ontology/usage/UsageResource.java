package org.topicary.ontology.usage;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.usage.Usage;
import org.topicary.platform.release.ServedReleases;

@Path("/api/v1/schemes/{scheme}/usage")
class UsageResource {
    private final ServedReleases served;
    private final UsageCounts counts;

    UsageResource(ServedReleases served, UsageCounts counts) {
        this.served = served;
        this.counts = counts;
    }

    @GET
    @Operation(summary = "Downloads and topic requests by format, and the most requested topics")
    public Usage usage(
            @RestPath String scheme,
            @RestQuery @DefaultValue("365") String days,
            @RestQuery @DefaultValue("25") String top) {
        served.resolve(scheme, null).await().indefinitely();
        return counts.of(
                scheme,
                QueryParameters.between("days", days, 1, 36_500),
                QueryParameters.between("top", top, 0, 1_000_000));
    }
}
