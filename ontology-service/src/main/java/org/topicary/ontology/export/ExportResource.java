package org.topicary.ontology.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.ExportModel;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.release.ReleaseContents;
import org.topicary.ontology.usage.UsageCounts;
import org.topicary.platform.problem.PartialAnswer;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.schemeio.export.Export;
import org.topicary.schemeio.export.OutputSyntax;

@Path("/api/v1/schemes/{scheme}/export")
class ExportResource {
    /** Each holds a thread for as long as its client takes. */
    private static final int MAX_DOWNLOADS = 16;

    private final ServedReleases served;
    private final Snapshots snapshots;
    private final ReleaseContents contents;
    private final UsageCounts usage;
    private final Semaphore downloads = new Semaphore(MAX_DOWNLOADS);

    ExportResource(ServedReleases served, Snapshots snapshots, ReleaseContents contents, UsageCounts usage) {
        this.usage = usage;
        this.served = served;
        this.snapshots = snapshots;
        this.contents = contents;
    }

    @GET
    @Operation(summary = "A release as nt, ttl, owl, jsonld or csv, in the model stored, cso or skos")
    public Response export(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @DefaultValue("ttl") String format,
            @RestQuery @DefaultValue("stored") String model,
            RoutingContext http) {
        OutputSyntax syntax = QueryParameters.oneOf("format", format, OutputSyntax.class);
        ExportModel vocabulary = QueryParameters.oneOf("model", model, ExportModel.class);
        Release release = served.resolve(scheme, version).await().indefinitely();
        var export = new Export(
                PublicAddress.of(http).scheme(scheme),
                release.title(),
                () -> snapshots.get(release),
                statements -> contents.read(release, statements));
        String name =
                scheme + "-" + release.version() + "." + syntax.extensions().get(0);
        Response answer = ETaggedResponse.response(
                http,
                release,
                vocabulary + "-" + syntax,
                () -> Response.ok(
                                PartialAnswer.guard(
                                        http, body -> stream(out -> export.write(vocabulary, syntax, out), body)),
                                syntax.contentType())
                        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\""));
        if (answer.getStatus() == 200) {
            usage.download(scheme, syntax.name().toLowerCase(Locale.ROOT), http.request());
        }
        return answer;
    }

    private void stream(Consumer<Writer> content, OutputStream body) throws IOException {
        if (!downloads.tryAcquire()) {
            throw ProblemCode.UNAVAILABLE.because(MAX_DOWNLOADS + " downloads are under way. Try again in a moment.");
        }
        try {
            var out = new BufferedWriter(new OutputStreamWriter(body, UTF_8), 65_536);
            content.accept(out);
            out.flush();
        } finally {
            downloads.release();
        }
    }
}
