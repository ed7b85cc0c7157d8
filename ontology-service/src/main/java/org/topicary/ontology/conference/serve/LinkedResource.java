package org.topicary.ontology.conference.serve;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.directory.ConferenceDirectory;
import org.topicary.conference.directory.ConferenceViews;
import org.topicary.conference.graph.ConferenceNamespaces;
import org.topicary.conference.graph.RoleTriples;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.ontology.linkeddata.Negotiation;
import org.topicary.platform.request.PortalPage;
import org.topicary.scheme.Iris;
import org.topicary.schemeio.export.OutputSyntax;
import org.topicary.schemeio.rdf.Triples;
import org.topicary.sparql.graph.Graph;

/** Dereferences the minted IRIs: as RDF, or for a browser as the portal's page. No id has a dot, so what follows one is an extension. */
@Path("/")
class LinkedResource {
    private static final String FORMATS = " as HTML or RDF, by the Accept header or an extension";

    private final DirectoryStore directories;

    /** What an address names, and where the portal shows it if not at the same address. */
    private record Target(
            String iri, String subject, @Nullable String page) {}

    LinkedResource(DirectoryStore directories) {
        this.directories = directories;
    }

    @GET
    @Path("conferences/{conference}")
    @Operation(summary = "A conference with its VoID and PROV metadata," + FORMATS)
    public Uni<Response> linkedConference(@RestPath String conference, RoutingContext http) {
        return answer(
                conference,
                http,
                (directory, name) -> new Target(
                        directory.addresses().conference(directory.edition(name).name()), name, null));
    }

    @GET
    @Path("conferences/{conference}/papers/{id}")
    @Operation(summary = "A paper with its authors," + FORMATS)
    public Uni<Response> linkedPaper(@RestPath String conference, @RestPath String id, RoutingContext http) {
        return answer(
                id,
                http,
                (directory, key) -> new Target(
                        new ConferenceViews(directory)
                                .paper(directory.edition(conference), key)
                                .iri(),
                        key,
                        null));
    }

    @GET
    @Path("conferences/{conference}/events/{id}")
    @Operation(summary = "A part of a conference," + FORMATS)
    public Uni<Response> linkedEvent(@RestPath String conference, @RestPath String id, RoutingContext http) {
        return answer(
                id,
                http,
                (directory, key) -> new Target(
                        directory
                                .addresses()
                                .event(directory.edition(conference).name(), key),
                        key,
                        "/conferences/" + conference + "/programme#" + Iris.encode(key)));
    }

    @GET
    @Path("conference-series/{id}")
    @Operation(summary = "A series of conferences," + FORMATS)
    public Uni<Response> linkedSeries(@RestPath String id, RoutingContext http) {
        return answer(
                id,
                http,
                (directory, key) ->
                        new Target(directory.addresses().series(key), key, "/conferences?series=" + Iris.encode(key)));
    }

    @GET
    @Path("people/{id}")
    @Operation(summary = "A person with their roles and affiliations," + FORMATS)
    public Uni<Response> linkedPerson(@RestPath String id, RoutingContext http) {
        return answer(id, http, (directory, key) -> agent(directory, AgentKind.PERSON, key));
    }

    @GET
    @Path("organisations/{id}")
    @Operation(summary = "An organisation," + FORMATS)
    public Uni<Response> linkedOrganisation(@RestPath String id, RoutingContext http) {
        return answer(id, http, (directory, key) -> agent(directory, AgentKind.ORGANISATION, key));
    }

    @GET
    @Path("roles/{id}")
    @Operation(summary = "A role," + FORMATS)
    public Uni<Response> linkedRole(@RestPath String id, RoutingContext http) {
        return answer(
                id,
                http,
                (directory, key) -> new Target(
                        directory.addresses().role(AgentResource.role(key)), key, "/roles?role=" + Iris.encode(key)));
    }

    @GET
    @Path("roles")
    @Operation(summary = "The hierarchy of roles in SKOS or, for a browser, its page")
    public Uni<Response> linkedRoles(RoutingContext http) {
        Optional<OutputSyntax> syntax = OutputSyntax.rdf(Negotiation.accepted(http, OutputSyntax.TTL.mediaType()));
        return directories.ask(directory -> syntax.map(rdf -> rdf(rdf, RoleTriples.all(directory.addresses())))
                .orElseGet(() -> PortalPage.about("roles")));
    }

    /** The address of a record that has been merged gives the description of what it is a part of. */
    private static Target agent(ConferenceDirectory directory, AgentKind kind, String slug) {
        String id = directory.agent(kind, slug);
        return new Target(directory.addresses().agent(id), Iris.slug(id), null);
    }

    private Uni<Response> answer(
            String segment, RoutingContext http, BiFunction<ConferenceDirectory, String, Target> find) {
        String mediaType = segment.contains(".")
                ? Negotiation.byExtension(StringUtils.substringAfter(segment, "."))
                        .orElseThrow(() -> unknown(segment))
                : Negotiation.accepted(http, OutputSyntax.TTL.mediaType());
        return directories.ask(directory -> {
            Target target = find.apply(directory, StringUtils.substringBefore(segment, "."));
            Triples description = describe(directory.graphs().values(), target.iri);
            if (description.size() == 0) {
                throw unknown(segment);
            }
            return OutputSyntax.rdf(mediaType)
                    .map(syntax -> rdf(syntax, description))
                    .orElseGet(() -> target.page == null
                            ? PortalPage.about(target.subject)
                            : Response.status(Response.Status.SEE_OTHER)
                                    .header(HttpHeaders.LOCATION, target.page)
                                    .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
                                    .build());
        });
    }

    /** All that any conference says about the resource and its fragments. */
    private static Triples describe(Collection<Graph> graphs, String iri) {
        var values = SimpleValueFactory.getInstance();
        var triples = new Triples(Integer.MAX_VALUE);
        var seen = new HashSet<>(Set.of(iri));
        var open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            IRI subject = values.createIRI(open.pop());
            graphs.stream()
                    .flatMap(graph -> graph.match(subject, null, null).toList().stream())
                    .forEach(triple -> {
                        triples.add(triple);
                        String object = triple.getObject().stringValue();
                        if (triple.getObject().isIRI() && object.startsWith(iri + "#") && seen.add(object)) {
                            open.add(object);
                        }
                    });
        }
        return triples;
    }

    private static Response rdf(OutputSyntax syntax, Iterable<Statement> triples) {
        return Response.ok(syntax.text(triples::forEach, ConferenceNamespaces.prefixes()), syntax.contentType())
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
                .build();
    }

    private static ProblemException unknown(String segment) {
        return ProblemCode.NOT_FOUND.because("No published conference has '" + segment + "'.");
    }
}
