package org.topicary.gateway.tagging;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Paper;
import org.topicary.contracts.classification.ScoredTopic;

/** One field of a paper, cut wherever a piece of evidence begins or ends. Evidence may overlap, and markup may not. */
public record Passage(String field, List<Piece> pieces) {
    /**
     * A stretch of text.
     *
     * @param ranks the positions in the result of the topics that it is evidence for, parted by spaces
     * @param labels the labels of those topics
     */
    public record Piece(String text, String ranks, String labels) {}

    private record Mention(int rank, String label, int start, int end) {}

    /** The paper's keywords must be one string. */
    static List<Passage> of(Paper paper, List<ScoredTopic> topics) {
        return Stream.of(
                        of("title", paper.title(), topics),
                        of("abstract", paper.abstractText(), topics),
                        of("keywords", String.join("", paper.keywords()), topics),
                        of("text", paper.text(), topics))
                .filter(passage -> !passage.pieces.isEmpty())
                .toList();
    }

    static Passage of(String field, @Nullable String text, List<ScoredTopic> topics) {
        String whole = requireNonNullElse(text, "");
        List<Mention> mentions = IntStream.range(0, topics.size())
                .boxed()
                .flatMap(rank -> topics.get(rank).evidence().stream()
                        .filter(evidence -> evidence.field().equals(field))
                        .map(evidence -> new Mention(rank, topics.get(rank).label(), evidence.start(), evidence.end())))
                .toList();
        int[] cuts = IntStream.concat(
                        IntStream.of(0, whole.length()),
                        mentions.stream().flatMapToInt(mention -> IntStream.of(mention.start, mention.end)))
                .distinct()
                .sorted()
                .toArray();
        return new Passage(
                field,
                IntStream.range(1, cuts.length)
                        .mapToObj(i -> piece(whole, cuts[i - 1], cuts[i], mentions))
                        .toList());
    }

    private static Piece piece(String whole, int start, int end, List<Mention> mentions) {
        List<Mention> covering = mentions.stream()
                .filter(mention -> mention.start <= start && end <= mention.end)
                .toList();
        return new Piece(
                whole.substring(start, end),
                covering.stream()
                        .map(mention -> String.valueOf(mention.rank))
                        .distinct()
                        .collect(joining(" ")),
                covering.stream().map(Mention::label).distinct().collect(joining(", ")));
    }
}
