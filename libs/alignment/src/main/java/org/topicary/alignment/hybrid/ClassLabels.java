package org.topicary.alignment.hybrid;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.language.StopWords;
import org.topicary.language.Token;
import org.topicary.language.Tokenizer;
import org.topicary.scheme.Label;
import org.topicary.scheme.Spelling;
import org.topicary.scheme.Topic;

/** The labels of a class, as they are compared. */
public final class ClassLabels {
    private static final int MAX_LABELS = 10;
    private static final int MAX_WORDS = 30;
    /** What a label says that its class is not about. */
    private static final Pattern EXCLUSION = Pattern.compile("\\((?:excl|except)[^()]{0,500}\\)");

    private static final Pattern RESIDUAL =
            Pattern.compile("\\b(?:general|miscellaneous|other|not elsewhere classified)\\b");

    private ClassLabels() {}

    /** In lower case, the preferred one first. The model reads English, so other languages count only where there is no English. */
    public static List<String> of(Topic topic) {
        Stream<String> english = topic.statedLabels().stream()
                .filter(label -> label.language().isEmpty() || label.name().isIn("en"))
                .map(Label::text);
        return Stream.concat(Stream.of(topic.label()), english)
                .map(label -> Spelling.tidy(
                        EXCLUSION.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("")))
                .distinct()
                .limit(MAX_LABELS)
                .toList();
    }

    /** The lemmas of a label, without stop words. */
    public static Set<String> words(String label) {
        return tokens(label).stream().map(Token::lemma).collect(toSet());
    }

    /** Without the words by which classifications mark a class as the rest of its parent, unless that is all that it has. */
    static List<Token> telling(String label) {
        List<Token> telling = tokens(RESIDUAL.matcher(label).replaceAll(" "));
        return telling.isEmpty() ? tokens(label) : telling;
    }

    private static List<Token> tokens(String label) {
        List<Token> all = Tokenizer.tokenize(label);
        // At the end it joins nothing, as in "vitamin A".
        return IntStream.range(0, all.size())
                .filter(i ->
                        i == all.size() - 1 || !StopWords.contains(all.get(i).form()))
                .mapToObj(all::get)
                .limit(MAX_WORDS)
                .toList();
    }
}
