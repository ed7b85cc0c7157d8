package org.topicary.formats.tags;

import static java.util.stream.Collectors.joining;
import static org.topicary.formats.tags.XmlElements.element;
import static org.topicary.formats.tags.XmlElements.escaped;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Paper;

/** One paper's topics, to be put into a record that its publisher makes. */
final class SubjectFragments {
    /** In ONIX's code list 27. */
    private static final int PROPRIETARY_SCHEME = 24;

    private SubjectFragments() {}

    /** The Subject composites of ONIX for Books 3, with its reference names. The best topic is the main one. A heading is one line. */
    static String onix(Classification result) {
        return IntStream.range(0, result.topics().size())
                .mapToObj(at -> "  <Subject>" + (at == 0 ? "<MainSubject/>" : "")
                        + element("SubjectSchemeIdentifier", PROPRIETARY_SCHEME)
                        + element("SubjectSchemeName", result.scheme())
                        + element("SubjectSchemeVersion", result.version())
                        + element("SubjectCode", result.topics().get(at).iri())
                        + element(
                                "SubjectHeadingText",
                                StringUtils.normalizeSpace(
                                        result.topics().get(at).label()))
                        + "</Subject>\n")
                .collect(joining(
                        "",
                        "<DescriptiveDetail xmlns=\"http://ns.editeur.org/onix/3.0/reference\">\n",
                        "</DescriptiveDetail>\n"));
    }

    /**
     * Crossref's deposit schema has no element for an article's subjects, so they are assertions of Crossmark.
     * It allows neither an empty {@code custom_metadata} nor a label of one character.
     */
    static String crossref(Classification result) {
        if (result.topics().isEmpty()) {
            return "";
        }
        String group = result.scheme().length() > 1 ? result.scheme() : "scheme " + result.scheme();
        return IntStream.range(0, result.topics().size())
                .mapToObj(at -> String.format(
                        Locale.ROOT,
                        "  <assertion name=\"subject\" label=\"Subject\" group_name=\"subjects\" group_label=\"%s\" order=\"%d\" href=\"%s\">%s</assertion>\n",
                        escaped(group),
                        at,
                        escaped(result.topics().get(at).iri()),
                        escaped(result.topics().get(at).label())))
                .collect(joining("", "<custom_metadata>\n", "</custom_metadata>\n"));
    }

    /** It has no angle bracket, so it may stand in a page's script element. */
    static String schemaOrg(Paper paper, Classification result) {
        ObjectNode article = Json.MAPPER
                .createObjectNode()
                .put("@context", "https://schema.org")
                .put("@type", "ScholarlyArticle");
        if (paper.doi() != null) {
            article.put("identifier", "https://doi.org/" + paper.doi());
        }
        if (paper.title() != null) {
            article.put("name", paper.title());
        }
        ArrayNode about = article.putArray("about");
        result.topics()
                .forEach(topic -> about.addObject()
                        .put("@type", "DefinedTerm")
                        .put("@id", topic.iri())
                        .put("name", topic.label())
                        .putObject("inDefinedTermSet")
                        .put("@type", "DefinedTermSet")
                        .put("name", result.scheme())
                        .put("version", result.version()));
        return article.toPrettyString().replace("<", "\\u003c") + "\n";
    }
}
