package org.topicary.gateway.scheme;

import java.util.List;
import java.util.stream.Stream;
import org.topicary.contracts.scheme.ExportFormat;
import org.topicary.contracts.scheme.ExportModel;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.Href;

/** A release's files in one format, as it was loaded and as plain SKOS. */
public record Download(String format, Href stored, Href skos) {
    static List<Download> of(Release release) {
        Href export = new Href("/api/v1/schemes/" + release.scheme() + "/export").with("version", release.version());
        return Stream.of(ExportFormat.values())
                .map(format -> new Download(
                        name(format),
                        export.with("format", format),
                        export.with("format", format).with("model", ExportModel.SKOS)))
                .toList();
    }

    private static String name(ExportFormat format) {
        return switch (format) {
            case NT -> "N-Triples";
            case TTL -> "Turtle";
            case OWL -> "RDF/XML";
            case JSONLD -> "JSON-LD";
            case CSV -> "CSV";
        };
    }
}
