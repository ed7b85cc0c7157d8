package org.topicary.platform.request;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.ws.rs.core.MediaType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.topicary.contracts.query.Listing;

/** Describes parameters and listings as they travel, and not as the Java types that the routes declare them with. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiWireTypes implements OASFilter {
    private static final String SCHEMAS = "#/components/schemas/";
    /** Clients have been generated from a description in which all other parameters are strings. */
    private static final Set<String> TYPED = Set.of("revision", "count", "rootsOnly", "describe", "timeout");

    /** How often each schema is referred to. */
    private final Map<String, Integer> uses = new HashMap<>();

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getRef() != null) {
            uses.merge(schema.getRef().substring(SCHEMAS.length()), 1, Integer::sum);
        }
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .forEach(operation -> {
                    Optional.ofNullable(operation.getParameters()).ifPresent(all -> all.forEach(this::describeAsText));
                    unwrapListing(api, operation);
                });
        uses.forEach((name, count) -> {
            if (count == 0) {
                api.getComponents().removeSchema(name);
            }
        });
    }

    private void describeAsText(Parameter parameter) {
        if (TYPED.contains(parameter.getName())) {
            return;
        }
        Schema value = requireNonNullElse(parameter.getSchema().getItems(), parameter.getSchema());
        Schema text = OASFactory.createSchema().addType(Schema.SchemaType.STRING);
        for (Schema part : requireNonNullElse(value.getAllOf(), List.of(value))) {
            Optional.ofNullable(part.getRef()).ifPresent(this::release);
            Optional.ofNullable(part.getDefaultValue())
                    .ifPresent(usual -> text.setDefaultValue(usual.toString().replaceFirst("^(\\d+)\\.0$", "$1")));
        }
        parameter.setSchema(
                parameter.getSchema().getItems() == null
                        ? text
                        : parameter.getSchema().items(text));
    }

    /** A listing is its items. */
    private void unwrapListing(OpenAPI api, Operation operation) {
        Optional.ofNullable(operation.getResponses().getAPIResponse("200"))
                .map(APIResponse::getContent)
                .map(content -> content.getMediaType(MediaType.APPLICATION_JSON))
                .filter(json -> json.getSchema() != null
                        && String.valueOf(json.getSchema().getRef()).startsWith(SCHEMAS + "Listing"))
                .ifPresent(json -> {
                    Schema listing = requireNonNull(api.getComponents()
                            .getSchemas()
                            .get(release(json.getSchema().getRef())));
                    json.setSchema(listing.getProperties().get("items"));
                    operation.setDescription(
                            "The header " + Listing.TOTAL_COUNT + " has the length of the whole list, and "
                                    + Listing.NEXT_CURSOR + " the value of 'after' for its next page.");
                });
    }

    /** Gives the schema's name. */
    private String release(String reference) {
        String name = reference.substring(SCHEMAS.length());
        uses.merge(name, -1, Integer::sum);
        return name;
    }
}
