package org.topicary.formats.paper;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.topicary.formats.InputFile;
import org.topicary.formats.RecordLimit;
import org.topicary.formats.Xml;

/** JATS articles, singly or as a set such as PubMed Central's. */
final class JatsPapers implements PaperFormat {
    private static final Pattern OPENING = Pattern.compile("\\s*<(\\?xml|!|[\\w:-]+(\\s+[\\w:-]+=|>\\s*<))");
    private static final Pattern SUMMARY = Pattern.compile("(?i)\\W*(abstract|summary)\\W*");
    private static final Set<String> BLOCKS =
            Set.of("p", "title", "sec", "list-item", "td", "th", "caption", "label", "break", "term", "def");

    /** Pointers, formulas and reference lists are not what a paper says. */
    private static final Set<String> LEFT_OUT = Set.of(
            "ref-list",
            "xref",
            "object-id",
            "tex-math",
            "math",
            "disp-formula",
            "fn",
            "element-citation",
            "mixed-citation");

    @Override
    public boolean recognises(InputFile file) {
        return OPENING.matcher(file.head()).lookingAt();
    }

    @Override
    public void read(InputFile file, RecordLimit limit, Consumer<PaperRecord> records) throws IOException {
        var xml = new Xml(file, limit);
        String root = xml.name();
        var found = new AtomicBoolean();
        Runnable article = () -> {
            found.set(true);
            xml.startRecord();
            records.accept(article(xml).read());
        };
        if (root.equals("article")) {
            article.run();
        } else if (!root.equalsIgnoreCase("html")) {
            xml.descendants("article", article);
        }
        if (!found.get()) {
            throw file.unsupported("Of XML and HTML, only JATS articles can be read, and this is <" + root + ">.");
        }
    }

    private static PaperBuilder article(Xml xml) {
        var paper = new PaperBuilder();
        var digests = new ArrayList<String>();
        var body = new StringJoiner("\n\n");
        xml.children(part -> {
            if (part.equals("front")) {
                front(xml, paper, digests);
            } else if (part.equals("body")) {
                xml.children(block -> {
                    String text = text(xml);
                    if (body.length() == 0 && !paper.has(Field.ABSTRACT) && opensAsSummary(text)) {
                        paper.put(Field.ABSTRACT, withoutHeading(text));
                    } else if (!text.isEmpty()) {
                        body.add(text);
                    }
                });
            }
        });
        digests.forEach(digest -> paper.put(Field.ABSTRACT, digest));
        return paper.put(Field.TEXT, body.toString());
    }

    /** An abstract with a type is a digest, a teaser or the like, and counts only where there is no other. */
    private static void front(Xml xml, PaperBuilder paper, List<String> digests) {
        xml.children(name -> {
            switch (name) {
                case "journal-title", "conf-name" -> paper.put(Field.VENUE, text(xml));
                case "article-id" -> {
                    if (xml.attribute("pub-id-type").equals("doi")) {
                        paper.put(Field.DOI, text(xml));
                    } else {
                        paper.putSpareId(text(xml));
                    }
                }
                case "title-group" -> paper.put(Field.TITLE, joined(xml, ": ", "article-title", "subtitle"));
                case "pub-date" -> paper.put(Field.YEAR, joined(xml, " ", "year"));
                case "contrib" -> {
                    if (Set.of("", "author").contains(xml.attribute("contrib-type"))) {
                        paper.put(Field.AUTHORS, author(xml));
                    }
                }
                case "abstract" -> {
                    boolean main = xml.attribute("abstract-type").isEmpty();
                    String text = withoutHeading(text(xml));
                    digests.add(text);
                    paper.put(Field.ABSTRACT, main ? text : null);
                }
                case "kwd-group" -> {
                    if (!xml.attribute("kwd-group-type").startsWith("abbrev")) {
                        xml.descendants("kwd", () -> paper.put(Field.KEYWORDS, text(xml)));
                    }
                }
                case "subj-group" -> {
                    if (!xml.attribute("subj-group-type").equals("display-channel")) {
                        xml.descendants("subject", () -> paper.put(Field.SUBJECTS, text(xml)));
                    }
                }
                default -> front(xml, paper, digests);
            }
        });
    }

    private static String author(Xml xml) {
        var names = new ArrayList<String>();
        xml.children(form -> {
            switch (form) {
                case "name" -> names.add(joined(xml, ", ", "surname", "given-names"));
                case "string-name", "collab" -> names.add(text(xml));
                case "name-alternatives" -> names.add(author(xml));
                default -> {}
            }
        });
        return names.isEmpty() ? "" : names.get(0);
    }

    private static String joined(Xml xml, String separator, String... children) {
        var parts = new StringJoiner(separator);
        xml.children(name -> {
            if (List.of(children).contains(name)) {
                parts.add(text(xml).replace('\n', ' '));
            }
        });
        return parts.toString();
    }

    /** A line for each paragraph. */
    private static String text(Xml xml) {
        var text = new StringBuilder();
        gather(xml, text);
        return text.toString()
                .lines()
                .map(StringUtils::normalizeSpace)
                .filter(line -> !line.isEmpty() && !line.startsWith("DOI:"))
                .collect(joining("\n"));
    }

    private static void gather(Xml xml, StringBuilder text) {
        if (!LEFT_OUT.contains(xml.name())) {
            String edge = BLOCKS.contains(xml.name()) ? "\n" : "";
            text.append(edge);
            xml.content(characters -> text.append(characters.replace('\n', ' ')), child -> gather(xml, text));
            text.append(edge);
        }
    }

    private static boolean opensAsSummary(String section) {
        return SUMMARY.matcher(StringUtils.substringBefore(section, "\n")).matches();
    }

    private static String withoutHeading(String section) {
        return opensAsSummary(section) ? StringUtils.substringAfter(section, "\n") : section;
    }
}
