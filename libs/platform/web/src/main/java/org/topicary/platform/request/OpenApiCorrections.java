package org.topicary.platform.request;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jspecify.annotations.Nullable;

/** Corrects what the scan of the resources' signatures gets wrong. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiCorrections implements OASFilter {
    private static final String SCHEMAS = "#/components/schemas/";
    private static final Set<String> INJECTED = Set.of(SCHEMAS + "RoutingContext", SCHEMAS + "HttpServerRequest");

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths()
                .getPathItems()
                .forEach((address, path) -> path.getOperations().forEach((method, operation) -> {
                    correctBody(operation);

                    if (ResponseConventions.startsJob(method.name(), address)) {
                        acceptJob(operation.getResponses());
                    }
                }));
    }

    /** The scan takes an object that Quarkus injects for the request's body, even where there is a file beside it. */
    private static void correctBody(Operation operation) {
        RequestBody body = operation.getRequestBody();
        if (body != null && holds(body.getContent(), INJECTED)) {
            if (body.getContent().hasMediaType(MediaType.WILDCARD)) {
                body.getContent()
                        .getMediaType(MediaType.WILDCARD)
                        .setSchema(OASFactory.createSchema()
                                .addType(Schema.SchemaType.STRING)
                                .format("binary"));
            } else {
                operation.setRequestBody(null);
            }
        }
    }

    /** An operation that starts a job answers 202. */
    private static void acceptJob(APIResponses responses) {
        APIResponse done = responses.getAPIResponse("200");
        if (done != null && holds(done.getContent(), Set.of(SCHEMAS + "Job"))) {
            responses.removeAPIResponse("200");
            responses.addAPIResponse("202", done.description("The job that was started. Location has its address"));
        }
    }

    private static boolean holds(@Nullable Content content, Set<String> schemas) {
        return content != null
                && content.getMediaTypes().values().stream()
                        .anyMatch(type -> type.getSchema() != null
                                && schemas.contains(
                                        String.valueOf(type.getSchema().getRef())));
    }
}
