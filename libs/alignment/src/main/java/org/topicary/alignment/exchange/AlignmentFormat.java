package org.topicary.alignment.exchange;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.formats.InputFile;
import org.topicary.formats.RecordLimit;
import org.topicary.formats.Xml;

/** The Alignment format of the Ontology Alignment Evaluation Initiative, at level 0. */
public final class AlignmentFormat {
    private static final Pattern ALIGNMENT = Pattern.compile("<([\\w.-]+:)?Alignment[\\s>/]");

    private AlignmentFormat() {}

    /** The format cannot deny a link or say that there is none, so those are left out, with a comment. A close match is an equivalence. */
    public static String write(MappedScheme source, MappedScheme target, List<MappingLink> links) {
        var xml = new StringBuilder("""
<?xml version="1.0" encoding="utf-8"?>
<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment#"
         xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<Alignment>
  <xml>yes</xml>
  <level>0</level>
  <type>**</type>
  <onto1><Ontology rdf:about="%s"/></onto1>
  <onto2><Ontology rdf:about="%s"/></onto2>
""".formatted(
                        StringEscapeUtils.escapeXml10(source.iri()), StringEscapeUtils.escapeXml10(target.iri())));
        long leftOut = links.stream().filter(link -> !canHold(link)).count();
        if (leftOut > 0) {
            xml.append("  <!-- Left out, as this format cannot deny a link or say that there is none: ")
                    .append(leftOut)
                    .append(". SSSOM has them. -->\n");
        }
        for (MappingLink link : links) {
            if (link.target() != null && canHold(link)) {
                xml.append("""
  <map><Cell>
    <entity1 rdf:resource="%s"/>
    <entity2 rdf:resource="%s"/>
    <relation>%s</relation>
    <measure rdf:datatype="http://www.w3.org/2001/XMLSchema#float">%s</measure>
  </Cell></map>
""".formatted(
                                StringEscapeUtils.escapeXml10(link.source().iri()),
                                StringEscapeUtils.escapeXml10(link.target().iri()),
                                sign(link.relation()),
                                link.status() == LinkStatus.ACCEPTED ? Double.valueOf(1) : link.score()));
            }
        }
        return xml.append("</Alignment>\n</rdf:RDF>\n").toString();
    }

    private static boolean canHold(MappingLink link) {
        return link.target() != null && link.status() != LinkStatus.REJECTED;
    }

    static boolean recognises(InputFile file) {
        return ALIGNMENT.matcher(file.head()).find()
                && file.head().stripLeading().startsWith("<");
    }

    static List<StatedLink> read(InputFile file) throws IOException {
        var xml = new Xml(file, RecordLimit.DEFAULT);
        var links = new ArrayList<StatedLink>();
        xml.descendants("Cell", () -> links.add(cell(xml, file)));
        return links;
    }

    private static StatedLink cell(Xml xml, InputFile file) {
        xml.startRecord();
        long line = xml.line();
        var parts = new HashMap<String, String>();
        xml.children(
                name -> parts.put(name, (name.startsWith("entity") ? xml.attribute("resource") : xml.text()).strip()));
        String source = parts.getOrDefault("entity1", "");
        String target = parts.getOrDefault("entity2", "");
        if (source.isEmpty() || target.isEmpty()) {
            throw file.invalid(line, "A cell needs an entity1 and an entity2, each with an rdf:resource.");
        }
        String relation = parts.getOrDefault("relation", "");
        // The format's sign for classes that are incompatible.
        boolean denied = relation.equals("%");
        return new StatedLink(source, target, StatedLink.relation(denied ? "=" : relation, file, line), denied, line);
    }

    private static String sign(MatchRelation relation) {
        return switch (relation) {
            case EXACT, CLOSE -> "=";
            case BROAD -> "&lt;";
            case NARROW -> "&gt;";
            case RELATED, NONE -> "http://www.w3.org/2004/02/skos/core#relatedMatch";
        };
    }
}
