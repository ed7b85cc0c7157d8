package org.topicary.gateway.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import graphql.schema.GraphQLSchema;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.mutiny.Uni;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.api.ontology.SchemeRoutes;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.services.Service;
import org.topicary.gateway.services.Services;
import org.topicary.platform.remote.Clients;

/** The pages only describe. Their scripts call the public APIs, as any other client would, but may ask in the visitor's name. */
@Path("/explore")
@Produces(MediaType.TEXT_HTML)
class ExplorerPages {
    private static final String GATEWAY = "gateway";
    private static final List<String> PROGRAMS = Stream.concat(
                    Stream.of(Service.values()).map(Service::fullName), Stream.of(GATEWAY))
            .toList();

    private final SchemeRoutes routes = Clients.onBehalf(SchemeRoutes.class);
    private final Services services;
    private final OpenApiDocumentService ownOpenApi;
    private final List<GraphqlType> types;

    @CheckedTemplate(basePath = "explorer")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance sparql(PageRequest visit, List<ExampleQuery> examples);

        static native TemplateInstance graphql(PageRequest visit, List<ExampleQuery> examples, List<GraphqlType> types);

        static native TemplateInstance rest(PageRequest visit, List<String> programs, String program, OpenApi api);
    }

    ExplorerPages(Services services, OpenApiDocumentService ownOpenApi, GraphQLSchema schema) {
        this.services = services;
        this.ownOpenApi = ownOpenApi;
        this.types = GraphqlType.allOf(schema);
    }

    @GET
    @Path("sparql")
    public TemplateInstance sparql(@Context PageRequest visit) {
        return Templates.sparql(visit, ExampleQuery.SPARQL);
    }

    @GET
    @Path("graphql")
    public Uni<TemplateInstance> graphql(@Context PageRequest visit) {
        return routes.schemes()
                .map(schemes ->
                        schemes.stream().map(Release::scheme).findFirst().orElse("cso"))
                .map(scheme -> Templates.graphql(visit, ExampleQuery.graphql(scheme), types));
    }

    @GET
    @Path("rest/{program}")
    public Uni<TemplateInstance> rest(@Context PageRequest visit, @RestPath String program) {
        return openApi(program).map(document -> Templates.rest(visit, PROGRAMS, program, OpenApi.of(document)));
    }

    private Uni<JsonNode> openApi(String program) {
        if (program.equals(GATEWAY)) {
            return Uni.createFrom()
                    .item(Json.read(
                            new String(ownOpenApi.getDocument("<default>", Format.JSON), UTF_8), JsonNode.class));
        }
        return Stream.of(Service.values())
                .filter(service -> service.fullName().equals(program))
                .findFirst()
                .map(services::openApi)
                .orElseThrow(
                        () -> ProblemCode.NOT_FOUND.because("The programs are: " + String.join(", ", PROGRAMS) + "."));
    }
}
