package org.topicary.gateway.tagging;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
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

    /** A mark has the positions of its topics in this list. */
    public static List<Passage> of(Paper paper, List<ScoredTopic> topics) {
        return Stream.of(
                        of("title", paper.title(), topics),
                        of("abstract", paper.abstractText(), topics),
                        keywords(paper.keywords(), topics),
                        of("text", paper.text(), topics))
                .filter(passage -> !passage.pieces.isEmpty())
                .toList();
    }

    static Passage of(String field, @Nullable String text, List<ScoredTopic> topics) {
        return of(field, 0, text, topics);
    }

    private static Passage keywords(List<String> keywords, List<ScoredTopic> topics) {
        var pieces = new ArrayList<Piece>();
        for (int index = 0; index < keywords.size(); index++) {
            if (index > 0) {
                pieces.add(new Piece("; ", "", ""));
            }
            pieces.addAll(of("keywords", index, keywords.get(index), topics).pieces);
        }
        return new Passage("keywords", pieces);
    }

    private static Passage of(String field, int index, @Nullable String text, List<ScoredTopic> topics) {
        String whole = requireNonNullElse(text, "");
        List<Mention> mentions = IntStream.range(0, topics.size())
                .boxed()
                .flatMap(rank -> topics.get(rank).evidence().stream()
                        .filter(evidence ->
                                evidence.field().equals(field) && requireNonNullElse(evidence.index(), 0) == index)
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
