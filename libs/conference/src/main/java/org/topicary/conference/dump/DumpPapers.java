package org.topicary.conference.dump;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.topicary.conference.programme.DateTimeParser;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Author;
import org.topicary.conference.programme.Programme.Volume;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.formats.paper.Keywords;
import org.topicary.people.NameNormaliser;
import org.topicary.scheme.Iris;

/** The papers of a dump, and the proceedings that they are in. */
final class DumpPapers {
    private static final String[] CLASSES = {
        "inproceedings", "proceedingspaper", "paper", "poster", "systemdemonstration", "article"
    };

    private final DumpStatements dump;
    private final DumpParties parties;
    private final DumpEvents events;
    private final Remarks remarks;
    private final Map<Value, String> volumes;
    private final Map<Value, Value> tracks = new HashMap<>();

    DumpPapers(DumpStatements dump, DumpParties parties, DumpEvents events, Remarks remarks) {
        this.dump = dump;
        this.parties = parties;
        this.events = events;
        this.remarks = remarks;
        List<Value> books = dump.typed(CLASSES).stream()
                .flatMap(paper -> dump.all(paper, DumpProperty.PART_OF).stream())
                .filter(book -> book.isResource() && events.key(book).isEmpty())
                .distinct()
                .toList();
        this.volumes = DumpNodes.keys(books, this::title);
        dump.typed("track", "trackevent")
                .forEach(track ->
                        dump.all(track, DumpProperty.DOCUMENT).forEach(paper -> tracks.putIfAbsent(paper, track)));
    }

    List<Volume> volumes() {
        return volumes.entrySet().stream()
                .map(book -> new Volume(book.getValue(), title(book.getKey())))
                .toList();
    }

    Map<Value, Article> read() {
        var titled = new ArrayList<Value>();
        for (Value node : dump.typed(CLASSES)) {
            if (title(node).isEmpty()) {
                remarks.warn("The paper <%s> has no title, and is left out.", node);
            } else {
                titled.add(node);
            }
        }
        var papers = new LinkedHashMap<Value, Article>();
        DumpNodes.keys(titled, this::title).forEach((node, key) -> papers.put(node, paper(node, key)));
        return papers;
    }

    private Article paper(Value node, String key) {
        if (dump.texts(node, DumpProperty.TITLE).stream()
                        .map(NameNormaliser::fold)
                        .distinct()
                        .count()
                > 1) {
            remarks.warn("Paper %s has several titles. This one was taken: \"%s\".", key, title(node));
        }
        List<Value> listed = dump.all(node, DumpProperty.AUTHOR_LIST).stream()
                .map(this::inOrder)
                .max(comparingInt(List::size))
                .orElse(List.of());
        Set<Value> inList = listed.stream().map(parties::described).collect(toSet());
        List<Value> unlisted = Stream.concat(
                        dump.all(node, DumpProperty.CREATOR).stream(),
                        dump.all(node, DumpProperty.AUTHOR_LIST).stream().flatMap(this::contents))
                .distinct()
                .filter(author -> !inList.contains(parties.described(author)))
                .toList();
        if (listed.isEmpty() && !unlisted.isEmpty()) {
            remarks.warn("Paper %s: The source gives no order of authors, so it has creators and no author list.", key);
        } else if (unlisted.stream().anyMatch(Value::isResource)) {
            remarks.warn(
                    "Paper %s: Its author list was taken, which lacks these of its creators: %s.",
                    key,
                    unlisted.stream()
                            .map(author -> Iris.readableSlug(author.stringValue()))
                            .collect(joining(", ")));
        }
        List<Author> authors = (listed.isEmpty() ? unlisted : listed)
                .stream()
                        .flatMap(author -> parties.person(author).stream()
                                .map(person -> new Author(
                                        person,
                                        atSubmission(author, node)
                                                .flatMap(affiliation -> parties.organisations(affiliation).stream())
                                                .toList())))
                        .toList();
        String submitted = listed.stream()
                .flatMap(author -> atSubmission(author, node))
                .flatMap(affiliation ->
                        new DateTimeParser(List.of()).read(dump.text(affiliation, DumpProperty.AT_TIME), "").stream())
                .findFirst()
                .orElse("");
        List<String> sameAs = DumpNodes.sameAs(node, dump);
        String doi = Stream.concat(
                        Stream.of(dump.cleaned(node, DumpProperty.DOI, TextSanitiser::doi)),
                        sameAs.stream().filter(iri -> iri.contains("doi.org/")).map(TextSanitiser::doi))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return new Article(
                key,
                title(node),
                dump.text(node, DumpProperty.ABSTRACT),
                keywords(node),
                authors,
                !listed.isEmpty() && !authors.isEmpty(),
                submitted,
                doi,
                dump.cleaned(node, DumpProperty.HOMEPAGE, TextSanitiser::url),
                Optional.ofNullable(tracks.get(node)).map(events::key).orElse(Programme.WHOLE),
                dump.all(node, DumpProperty.PART_OF).stream()
                        .filter(volumes::containsKey)
                        .map(volumes::get)
                        .toList(),
                sameAs);
    }

    private Stream<Value> atSubmission(Value author, Value paper) {
        return dump.all(author, DumpProperty.AFFILIATION).stream()
                .filter(affiliation -> parties.isAtSubmission(affiliation)
                        && dump.all(affiliation, DumpProperty.DOCUMENT).contains(paper));
    }

    /** The members of a container, of an RDF list or of the ontology's chain of items. Empty where the chain is broken. */
    private List<Value> inOrder(Value list) {
        List<Value> numbered = dump.sequence(list);
        if (!numbered.isEmpty()) {
            return numbered;
        }
        List<Value> items = dump.all(list, DumpProperty.ITEM);
        Set<Value> followers = items.stream()
                .flatMap(item -> dump.all(item, DumpProperty.NEXT).stream())
                .collect(toSet());
        var chain = new LinkedHashSet<Value>();
        Optional<Value> item = dump.first(list, DumpProperty.FIRST_ITEM)
                .or(() ->
                        items.stream().filter(each -> !followers.contains(each)).findFirst())
                .or(() -> Optional.of(list));
        while (item.isPresent() && chain.add(item.get())) {
            item = dump.first(item.get(), DumpProperty.NEXT);
        }
        return chain.containsAll(items)
                ? chain.stream()
                        .flatMap(each -> dump.all(each, DumpProperty.CONTENT).stream())
                        .toList()
                : List.of();
    }

    private Stream<Value> contents(Value list) {
        return dump.all(list, DumpProperty.ITEM).stream()
                .flatMap(item -> dump.all(item, DumpProperty.CONTENT).stream());
    }

    private List<String> keywords(Value paper) {
        List<String> each = dump.texts(paper, DumpProperty.KEYWORD);
        return (each.isEmpty() ? Keywords.split(dump.text(paper, DumpProperty.KEYWORD_LIST)) : each)
                .stream()
                        .map(TextSanitiser::line)
                        .filter(keyword -> !keyword.isEmpty())
                        .distinct()
                        .toList();
    }

    private String title(Value node) {
        return dump.line(node, DumpProperty.TITLE, DumpProperty.LABEL);
    }
}
