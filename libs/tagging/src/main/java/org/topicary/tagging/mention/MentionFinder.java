package org.topicary.tagging.mention;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topicary.language.Acronyms;
import org.topicary.language.Phrases.Match;
import org.topicary.language.Token;
import org.topicary.language.Tokenizer;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.mention.LabelIndex.Label;

/**
 * Finds every place where a paper names a topic.
 *
 * <p>An acronym that the paper defines means what the paper says. After "Cable News Network (CNN)", CNN is no neural
 * network; after "ontology matching (OM)", each OM is ontology matching.
 */
public final class MentionFinder {
    private final Snapshot snapshot;
    private final LabelIndex labels;

    /** The words that a paper's acronym stands for, and the topics that they name. */
    private record Meaning(Set<String> lemmas, List<Mention> topics) {}

    public MentionFinder(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.labels = new LabelIndex(snapshot);
    }

    /** Ordered by topic, and within a topic as the passages are. */
    public List<Mention> find(List<Passage> passages) {
        var mentions = new ArrayList<Mention>();
        var meanings = new HashMap<String, Meaning>();
        var words = new Words(passages);
        for (Passage passage : passages) {
            List<Mention> found = labelsIn(passage, words);
            mentions.addAll(found);
            for (Acronyms.Definition definition : Acronyms.definedIn(passage.visible(), passage.tokens())) {
                meanings.computeIfAbsent(
                        passage.tokens().get(definition.acronym()).lemma(),
                        first -> meaning(passage, definition, found));
            }
        }
        if (!meanings.isEmpty()) {
            mentions.removeIf(mention -> contradicts(mention, meanings));
            passages.forEach(passage -> addUses(passage, meanings, mentions));
        }
        return withoutRepeats(mentions);
    }

    private List<Mention> labelsIn(Passage passage, Words words) {
        List<Match<Label>> matches = labels.findIn(passage.tokens());
        boolean shouts = passage.shouts();
        matches.removeIf(match -> match.value().acronym() && !writtenAsAcronym(passage, match, shouts));
        matches.removeIf(match -> !match.value().context().isEmpty()
                && match.value().context().stream()
                        .noneMatch(lemma -> words.find(lemma).isPresent()));
        return matches.stream()
                .map(match -> new Mention(match.value().topic(), passage, match.first(), match.last()))
                .toList();
    }

    private static boolean writtenAsAcronym(Passage passage, Match<Label> match, boolean shouts) {
        List<Token> tokens = passage.tokens();
        Token token = tokens.get(match.first());
        if (token.form().length() == 1) {
            // Not the article, the pronoun, or the C of C-means.
            boolean prefix = match.first() + 1 < tokens.size()
                    && tokens.get(match.first() + 1).gap() == Token.Gap.HYPHEN;
            if (prefix || "ai".contains(token.form())) {
                return false;
            }
        }
        return passage.isKeyword(match.first()) || (token.capitals() && !shouts);
    }

    private static Meaning meaning(Passage passage, Acronyms.Definition definition, List<Mention> found) {
        Set<String> lemmas = passage.tokens().subList(definition.first(), definition.acronym()).stream()
                .map(Token::lemma)
                .collect(toSet());
        return new Meaning(
                lemmas,
                found.stream()
                        .filter(mention ->
                                mention.first() == definition.first() && mention.last() == definition.acronym() - 1)
                        .toList());
    }

    /** Whether the scheme spells this acronym out, and always differently from the paper. */
    private boolean contradicts(Mention mention, Map<String, Meaning> meanings) {
        Meaning meaning = mention.words() == 1
                ? meanings.get(mention.passage().tokens().get(mention.first()).lemma())
                : null;
        if (meaning == null) {
            return false;
        }
        List<List<Token>> spelledOut = snapshot.topic(mention.topic()).labels().stream()
                .map(Tokenizer::tokenize)
                .filter(label -> label.size() > 1)
                .toList();
        return !spelledOut.isEmpty()
                && spelledOut.stream()
                        .noneMatch(label -> 2
                                        * label.stream()
                                                .filter(word -> meaning.lemmas.contains(word.lemma()))
                                                .count()
                                > meaning.lemmas.size());
    }

    private static void addUses(Passage passage, Map<String, Meaning> meanings, List<Mention> mentions) {
        for (int i = 0; i < passage.tokens().size(); i++) {
            Token token = passage.tokens().get(i);
            Meaning meaning = token.capitals() ? meanings.get(token.lemma()) : null;
            for (Mention spelledOut : meaning == null ? List.<Mention>of() : meaning.topics) {
                mentions.add(new Mention(spelledOut.topic(), passage, i, i));
            }
        }
    }

    /** Of two overlapping mentions of one topic, the first and longest stays. */
    private static List<Mention> withoutRepeats(List<Mention> mentions) {
        mentions.sort(comparingInt(Mention::topic)
                .thenComparing(mention -> mention.passage().field())
                .thenComparingInt(
                        mention -> requireNonNullElse(mention.passage().index(), 0))
                .thenComparingInt(Mention::first)
                .thenComparingInt(mention -> -mention.last()));
        var kept = new ArrayList<Mention>();
        Mention before = null;
        for (Mention mention : mentions) {
            if (before == null || !before.overlaps(mention)) {
                kept.add(mention);
                before = mention;
            }
        }
        return kept;
    }
}
