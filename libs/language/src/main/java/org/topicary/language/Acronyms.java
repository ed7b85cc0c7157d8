package org.topicary.language;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.topicary.language.Token.Gap;

/**
 * The acronyms that a text defines, as in "support vector machine (SVM)".
 *
 * <p>The letters are aligned as in Schwartz and Hearst, "A simple algorithm for identifying abbreviation definitions
 * in biomedical text" (2003): from the right, in order, with the first at the start of a word.
 */
public final class Acronyms {
    private static final int LONGEST = 10;

    private Acronyms() {}

    /** The token at {@code acronym} stands for those from {@code first} up to it. */
    public record Definition(int first, int acronym) {}

    public static List<Definition> definedIn(String text, List<Token> tokens) {
        var definitions = new ArrayList<Definition>(0);
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.capitals()
                    && token.start() > 0
                    && text.charAt(token.start() - 1) == '('
                    && text.startsWith(")", token.end())) {
                int acronym = i;
                expansionStart(tokens, i).ifPresent(first -> definitions.add(new Definition(first, acronym)));
            }
        }
        return definitions;
    }

    /** Where the words begin that this token abbreviates, if it abbreviates those just before it. */
    public static OptionalInt expansionStart(List<Token> tokens, int acronym) {
        String letters = letters(tokens.get(acronym));
        if (letters.length() < 2 || letters.length() > LONGEST) {
            return OptionalInt.empty();
        }
        int next = letters.length() - 1;
        for (int word = acronym - 1; word >= Math.max(0, acronym - letters.length() - 3); word--) {
            String form = tokens.get(word).form();
            for (int at = form.length() - 1; at >= 0; at--) {
                if (form.charAt(at) == letters.charAt(next) && (next > 0 || at == 0) && --next < 0) {
                    return OptionalInt.of(word);
                }
            }
            if (tokens.get(word).gap() == Gap.BREAK) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    /** Without the ending of a plural, and without the folding of spelling that a lemma has had. */
    private static String letters(Token acronym) {
        String form = acronym.form();
        return form.equals(acronym.lemma() + "s") ? acronym.lemma() : form;
    }
}
