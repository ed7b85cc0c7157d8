package org.topicary.api.feedback;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.change.ChangeProposed;

/** For a service that has to tell a person what became of its proposals. The gateway does not route here. */
@Path("/internal/proposals")
public interface AdmissionRoutes {

    @POST
    @Operation(hidden = true)
    Uni<List<Admission>> admit(@RestQuery int limit, List<ChangeProposed> proposals);
}
