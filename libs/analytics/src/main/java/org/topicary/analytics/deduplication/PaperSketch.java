package org.topicary.analytics.deduplication;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Paper;

/** A fingerprint that tells a paper from another with its id. It is small, since a million of them may be in memory. */
final class PaperSketch {
    /** Of a text that stands in for a title, in characters. The database gives as many. */
    static final int OPENING = 200;

    private static final int STEM = 3;

    /** The title or, without one, the opening of the abstract or the text. Empty for none. */
    private final String heading;

    private final boolean titled;

    /** A Bloom filter of the beginnings of the heading's words. */
    private final long stems;

    private final int[] surnames;
    private final @Nullable Integer year;

    private PaperSketch(String heading, boolean titled, int[] surnames, @Nullable Integer year) {
        this.heading = heading;
        this.titled = titled;
        this.stems = TitleMatch.words(heading).stream()
                .mapToLong(word -> 1L << StringUtils.left(word, STEM).hashCode())
                .reduce(0, (some, more) -> some | more);
        this.surnames = surnames;
        this.year = year;
    }

    static PaperSketch of(Paper paper) {
        String title = paper.title();
        String text = requireNonNullElse(paper.abstractText(), requireNonNullElse(paper.text(), ""));
        return new PaperSketch(
                title != null ? title : StringUtils.left(text, OPENING),
                title != null,
                paper.authors().stream()
                        .mapToInt(author -> surname(author).hashCode())
                        .toArray(),
                paper.year());
    }

    /** With the fields that the later record has. */
    PaperSketch updatedBy(PaperSketch later) {
        PaperSketch named = later.titled || (!titled && !later.heading.isEmpty()) ? later : this;
        return new PaperSketch(
                named.heading,
                named.titled,
                later.surnames.length > 0 ? later.surnames : surnames,
                later.year != null ? later.year : year);
    }

    String heading() {
        return heading;
    }

    /** Empty where they have nothing to compare, as when a record only adds a field to a paper. */
    Optional<TitleMatch> compareTitle(PaperSketch other) {
        if (titled != other.titled || heading.isEmpty() || other.heading.isEmpty()) {
            return Optional.empty();
        }
        // Row numbers as ids make many comparisons, and this settles most of them at once.
        int fewest = Math.min(Long.bitCount(stems), Long.bitCount(other.stems));
        return Optional.of(
                2 * Long.bitCount(stems & other.stems) < fewest - 2
                        ? TitleMatch.DIFFERENT
                        : TitleMatch.of(heading, other.heading));
    }

    /** As "Preface" and "Editorial" are, which every volume may have. */
    boolean hasOneWordTitle() {
        return TitleMatch.words(heading).size() == 1;
    }

    boolean sharesAnAuthor(PaperSketch other) {
        return IntStream.of(surnames).anyMatch(surname -> ArrayUtils.contains(other.surnames, surname));
    }

    boolean hasOtherAuthors(PaperSketch other) {
        return surnames.length > 0 && other.surnames.length > 0 && !sharesAnAuthor(other);
    }

    boolean hasAnotherYear(PaperSketch other) {
        return year != null && other.year != null && !year.equals(other.year);
    }

    /** "Hopper, Grace", "Grace Hopper" and "Hopper GM" have one surname. */
    private static String surname(String author) {
        List<String> words = TitleMatch.words(StringUtils.substringBefore(author, ","));
        return words.stream()
                .filter(word -> word.length() > 2)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> String.join(" ", words));
    }
}
