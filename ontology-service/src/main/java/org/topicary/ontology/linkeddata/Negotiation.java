package org.topicary.ontology.linkeddata;

import static java.util.Comparator.comparingDouble;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.schemeio.export.OutputSyntax;

/** Chooses a media type by an Accept header, as in section 12.5.1 of RFC 9110. */
public final class Negotiation {
    private static final Pattern QUALITY = Pattern.compile(";\\s*q=([01](\\.\\d*)?|\\.\\d+)");

    /** Clients that know no RDF ask for what it is written in. */
    private static final Map<String, String> GENERAL = Map.of(
            "application/ld+json", "application/json",
            "application/rdf+xml", "application/xml",
            "application/n-triples", "text/plain",
            "text/turtle", "text/n3");

    private Negotiation() {}

    /** HTML or a syntax of RDF. The usual one is for a client that does not care. */
    public static String accepted(RoutingContext http, String usual) {
        List<String> offered = Stream.concat(
                        Stream.of(usual, MediaType.TEXT_HTML),
                        OutputSyntax.RDF.stream().map(OutputSyntax::mediaType))
                .distinct()
                .toList();
        return choose(http.request().getHeader(HttpHeaders.ACCEPT), offered);
    }

    /** The media type that the end of an address asks for. */
    public static Optional<String> byExtension(String extension) {
        return extension.equals("html")
                ? Optional.of(MediaType.TEXT_HTML)
                : OutputSyntax.RDF.stream()
                        .filter(syntax -> syntax.extensions().contains(extension))
                        .map(OutputSyntax::mediaType)
                        .findFirst();
    }

    /** Of equally welcome types, the one that is offered first. */
    public static String choose(@Nullable String accept, List<String> offered) {
        if (accept == null || accept.isBlank()) {
            return offered.get(0);
        }
        var qualities = new HashMap<String, Double>();
        for (String range : accept.toLowerCase(Locale.ROOT).split(",", -1)) {
            Matcher quality = QUALITY.matcher(range);
            qualities.merge(
                    range.split(";", 2)[0].strip(),
                    quality.find() ? Double.parseDouble(quality.group(1)) : 1,
                    Math::max);
        }
        return offered.stream()
                .filter(type -> quality(type, qualities) > 0)
                .min(comparingDouble((String type) -> -quality(type, qualities))
                        .thenComparing(type -> !qualities.containsKey(type)))
                .orElseThrow(() ->
                        ProblemCode.NOT_ACCEPTABLE.because("This address gives " + String.join(", ", offered) + "."));
    }

    private static double quality(String type, Map<String, Double> qualities) {
        return Stream.of(type, GENERAL.getOrDefault(type, type), type.substring(0, type.indexOf('/')) + "/*", "*/*")
                .map(qualities::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(0.0);
    }
}
