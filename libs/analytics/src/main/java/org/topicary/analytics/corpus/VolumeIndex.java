package org.topicary.analytics.corpus;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topicary.contracts.collection.VolumeKind;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.language.Postings;

/** A collection's volumes of one kind. */
public final class VolumeIndex {
    private static final Comparator<IndexedVolume> CHRONOLOGICAL = comparing(
                    (IndexedVolume book) -> requireNonNullElse(book.volume().year(), 0))
            .thenComparingInt(IndexedVolume::edition)
            .thenComparing(book -> book.volume().name());

    private final List<IndexedVolume> books;

    VolumeIndex(Corpus corpus, VolumeKind kind) {
        StringPool names = kind == VolumeKind.FILE ? corpus.files : corpus.titles;
        int[][] papers = Postings.of(names.size(), corpus.size(), paper -> {
            int name = kind == VolumeKind.FILE ? corpus.items.get(paper).file : corpus.items.get(paper).title;
            return name == StringPool.NONE ? new int[0] : new int[] {name};
        });
        this.books = IntStream.range(0, names.size())
                .mapToObj(name -> new IndexedVolume(names.text(name), kind, papers[name], corpus))
                .sorted(comparing(book -> book.volume().name()))
                .toList();
    }

    /** By name. */
    public List<IndexedVolume> books() {
        return books;
    }

    /** The earlier editions of the same series, the latest first. Files that are named alike go before those that only have one title. */
    public List<IndexedVolume> before(IndexedVolume book) {
        List<IndexedVolume> earlier = books.stream()
                .filter(other -> other.isOfTheSeriesOf(book) && CHRONOLOGICAL.compare(other, book) < 0)
                .sorted(CHRONOLOGICAL.reversed())
                .toList();
        List<IndexedVolume> namedAlike =
                earlier.stream().filter(book::isNamedLike).toList();
        return namedAlike.isEmpty() ? earlier : namedAlike;
    }

    /** The end of a file's path will do, with or without its extension, as long as only one file has it. */
    Optional<IndexedVolume> find(String name) {
        return books.stream()
                .filter(book -> book.volume().name().equalsIgnoreCase(name))
                .min(comparing(book -> !book.volume().name().equals(name)))
                .or(() -> {
                    List<IndexedVolume> found = books.stream()
                            .filter(book -> book.shortName().equalsIgnoreCase(name)
                                    || book.volume().name().endsWith("/" + name))
                            .toList();
                    if (found.size() > 1) {
                        throw ProblemCode.INVALID_INPUT.because(
                                "'" + name + "' fits " + found.size() + " volumes. Give a whole name, such as '"
                                        + found.get(0).volume().name() + "'.");
                    }
                    return found.stream().findFirst();
                });
    }
}
