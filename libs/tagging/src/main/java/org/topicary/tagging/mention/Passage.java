package org.topicary.tagging.mention;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Evidence;
import org.topicary.contracts.classification.Paper;
import org.topicary.language.Markup;
import org.topicary.language.Token;
import org.topicary.language.Tokenizer;

/**
 * One field of a paper, or one of its keywords, split into words.
 *
 * @param index which keyword it is
 * @param text as it was sent
 * @param visible the same with its markup hidden
 */
public record Passage(Field field, @Nullable Integer index, String text, String visible, List<Token> tokens) {
    private static final Pattern REFERENCES = Pattern.compile(
            "^\\h*(?:[\\dIVX]+\\.?\\h+)?(?:references|bibliography|works cited|literature cited)\\h*:?\\h*$",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    public enum Field {
        TITLE,
        KEYWORDS,
        ABSTRACT,
        TEXT
    }

    /** The title, the keywords, the abstract and the body, in that order. */
    public static List<Passage> of(Paper paper) {
        var passages = new ArrayList<Passage>();
        add(Field.TITLE, null, paper.title(), passages);
        for (int i = 0; i < paper.keywords().size(); i++) {
            add(Field.KEYWORDS, i, paper.keywords().get(i), passages);
        }
        add(Field.ABSTRACT, null, paper.abstractText(), passages);
        add(Field.TEXT, null, paper.text() == null ? null : withoutReferences(paper.text()), passages);
        return passages;
    }

    public Evidence evidence(int first, int last) {
        return span(tokens.get(first).start(), tokens.get(last).end());
    }

    /** By offsets into the text. */
    public Evidence span(int start, int end) {
        return new Evidence(field.name().toLowerCase(Locale.ROOT), index, start, end, text.substring(start, end));
    }

    /** Whether it is all in capitals, so that they do not mark an acronym. */
    boolean shouts() {
        return field != Field.KEYWORDS
                && tokens.size() > 3
                && tokens.stream()
                        .allMatch(token ->
                                token.capitals() || token.form().chars().noneMatch(Character::isLetter));
    }

    /** Whether the token is a keyword by itself. Authors write those in any case. */
    boolean isKeyword(int token) {
        return field == Field.KEYWORDS
                && tokens.get(token).gap() == Token.Gap.BREAK
                && (token + 1 == tokens.size() || tokens.get(token + 1).gap() == Token.Gap.BREAK);
    }

    private static void add(Field field, @Nullable Integer index, @Nullable String text, List<Passage> passages) {
        if (text != null) {
            String visible = Markup.hide(text);
            List<Token> tokens = Tokenizer.tokenize(visible);
            if (!tokens.isEmpty()) {
                passages.add(new Passage(field, index, text, visible, tokens));
            }
        }
    }

    /** The last such heading counts, since a table of contents has one too. */
    private static String withoutReferences(String text) {
        return text.substring(
                0,
                REFERENCES
                        .matcher(text)
                        .results()
                        .mapToInt(MatchResult::start)
                        .max()
                        .orElse(text.length()));
    }
}
