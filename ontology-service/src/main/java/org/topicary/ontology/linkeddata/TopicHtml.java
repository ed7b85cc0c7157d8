package org.topicary.ontology.linkeddata;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.ontology.browse.Browser;
import org.topicary.ontology.export.Syntax;
import org.topicary.ontology.rdf.SkosTriples;
import org.topicary.scheme.Iris;
import org.topicary.scheme.Label;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Text;
import org.topicary.scheme.Topic;

/**
 * A topic as a plain page. The templates escape every text, and only web addresses become links.
 *
 * @param sections those that have something in them
 */
public record TopicHtml(String label, String iri, String scheme, boolean deprecated, List<Section> sections) {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";
    private static final int PREVIEWED = 8;

    public record Section(String heading, List<Item> items) {}

    /** The link and the language may be empty. */
    public record Item(String text, String link, String language) {}

    @CheckedTemplate
    static final class Templates {
        private Templates() {}

        static native TemplateInstance whole(TopicHtml page);

        static native TemplateInstance preview(TopicHtml page);
    }

    /** The links of a pinned page stay in its release. */
    public static TopicHtml of(Browser browser, Topic topic, boolean pinned) {
        Snapshot snapshot = browser.snapshot();
        Release release = browser.release();
        String version = pinned ? "version=" + release.version() : "";
        Function<List<TopicName>, Stream<Item>> topics =
                names -> names.stream().map(name -> new Item(name.label(), address(browser, name.iri(), version), ""));
        String self = byIri(release, topic.iri(), version);
        List<Section> sections = Stream.of(
                        section(
                                "Replaced by",
                                topics.apply(browser.description(topic).successors())),
                        section("Notation", topic.notations().stream().map(code -> new Item(code, "", ""))),
                        section("Broader", topics.apply(browser.linked(topic, snapshot.parents()))),
                        section("Definition", topic.definitions().stream().map(TopicHtml::text)),
                        section("Scope note", topic.scopeNotes().stream().map(TopicHtml::text)),
                        section(
                                "Also called",
                                topic.statedLabels().stream()
                                        .filter(label -> label.kind() != Label.Kind.HIDDEN
                                                && !label.text().equals(topic.label()))
                                        .map(label -> text(label.name()))),
                        section("Narrower", topics.apply(browser.linked(topic, snapshot.children()))),
                        section("Related", topics.apply(browser.linked(topic, snapshot.related()))),
                        section("Contributes to", topics.apply(browser.linked(topic, snapshot.contributesTo()))),
                        section(
                                "Elsewhere",
                                topic.outsideLinks().stream()
                                        .map(link -> new Item(
                                                link.iri(),
                                                SkosTriples.address(link.iri()).orElse(""),
                                                ""))),
                        section(
                                "As data",
                                Syntax.RDF.stream()
                                        .map(syntax -> new Item(
                                                syntax.mediaType(),
                                                self + "&format="
                                                        + syntax.extensions().get(0),
                                                ""))))
                .filter(section -> !section.items.isEmpty())
                .toList();
        return new TopicHtml(
                topic.label(), topic.iri(), release.title() + " " + release.version(), topic.deprecated(), sections);
    }

    Response.ResponseBuilder whole() {
        return html(Templates.whole(this));
    }

    /** The beginning of each section, for a small frame in another program. */
    public Response.ResponseBuilder preview() {
        List<Section> shortened = sections.stream()
                .limit(sections.size() - 1)
                .map(section -> section(section.heading, section.items.stream().limit(PREVIEWED)))
                .toList();
        return html(Templates.preview(new TopicHtml(label, iri, scheme, deprecated, shortened)));
    }

    private static Response.ResponseBuilder html(TemplateInstance page) {
        return Response.ok(page.render(), "text/html;charset=UTF-8").header("Content-Security-Policy", POLICY);
    }

    /** By its slug, unless that leads to another topic or is no segment that a browser would keep. */
    private static String address(Browser browser, String iri, String version) {
        String slug = Iris.decode(Iris.slug(iri));
        boolean own = !slug.matches("\\.{0,2}")
                && browser.snapshot()
                        .resolveSlug(slug)
                        .filter(found -> found.iri().equals(iri))
                        .isPresent();
        return own
                ? "/schemes/" + browser.release().scheme() + "/topics/" + Iris.encode(slug)
                        + (version.isEmpty() ? "" : "?" + version)
                : byIri(browser.release(), iri, version);
    }

    private static String byIri(Release release, String iri, String version) {
        return "/schemes/" + release.scheme() + "/topics?iri=" + Iris.encode(iri)
                + (version.isEmpty() ? "" : "&" + version);
    }

    private static Section section(String heading, Stream<Item> items) {
        return new Section(heading, items.toList());
    }

    private static Item text(Text text) {
        return new Item(text.text(), "", text.language());
    }
}
