package org.topicary.ontology.reconcile;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.topicary.contracts.scheme.TopicDescription;
import org.topicary.contracts.scheme.TopicDescription.TopicLink;
import org.topicary.contracts.scheme.TopicDescription.TopicNote;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;

/** The beginning of what is known of a topic, for a small frame in another program. */
public record Preview(String label, boolean deprecated, List<Section> sections) {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";
    private static final int SHOWN = 8;

    public record Section(String heading, List<String> items) {}

    @CheckedTemplate
    static final class Templates {
        private Templates() {}

        static native TemplateInstance preview(Preview topic);
    }

    static Preview of(TopicDetail topic) {
        TopicDescription about = requireNonNull(topic.description());
        List<Section> sections = Stream.of(
                        section("Replaced by", about.successors(), TopicName::label),
                        section("Notation", about.notations(), code -> code),
                        section("Broader", topic.parents(), TopicName::label),
                        section("Definition", about.definitions(), TopicNote::text),
                        section("Scope note", about.scopeNotes(), TopicNote::text),
                        section("Also called", topic.alternativeLabels(), label -> label),
                        section("Narrower", topic.children(), TopicName::label),
                        section("Related", about.related(), TopicName::label),
                        section("Contributes to", topic.contributesTo(), TopicName::label),
                        section("Elsewhere", about.outsideLinks(), TopicLink::iri))
                .filter(section -> !section.items.isEmpty())
                .toList();
        return new Preview(topic.label(), about.deprecated(), sections);
    }

    Response response() {
        return Response.ok(Templates.preview(this).render(), "text/html;charset=UTF-8")
                .header("Content-Security-Policy", POLICY)
                .build();
    }

    private static <T> Section section(String heading, List<T> items, Function<T, String> text) {
        return new Section(heading, items.stream().limit(SHOWN).map(text).toList());
    }
}
