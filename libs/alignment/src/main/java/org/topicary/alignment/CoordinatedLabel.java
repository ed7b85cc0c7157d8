package org.topicary.alignment;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.topicary.alignment.hybrid.ClassLabels;

/**
 * A label as the items that it lists. More words make a label narrower, as in "soil chemistry", but more items make it
 * broader, as in "economics, econometrics and finance". A label that is no list has one item.
 */
record CoordinatedLabel(List<Item> items) {
    private static final Pattern CONJUNCTION = Pattern.compile("\\s(?:and|or|&|and/or)\\s");
    private static final Pattern SEPARATOR = Pattern.compile(CONJUNCTION + "|[,;]\\s");
    private static final Pattern EXAMPLES = Pattern.compile("\\(incl[^()]{0,500}\\)");

    /** What is said of every item: that the class is the rest of its parent, or a qualifier in brackets. */
    private static final Pattern OF_ALL =
            Pattern.compile("^(?:other|general)\\s|\\([^()]{0,500}\\)|\\bnot elsewhere classified\\b");

    private static final Pattern COMPLEMENT = Pattern.compile("\\s(?:of|in|for)\\s.*");
    private static final Pattern ADJECTIVE = Pattern.compile(".*(?:al|ic|ar|ary|ory|ive|ous|ine|ed)");

    /** They make a field of a subject, and no narrower one: "veterinary sciences" are "veterinary". */
    private static final Set<String> FIELD_WORDS = ClassLabels.words("science studies");

    /**
     * One of the things that a label lists, by its lemmas.
     *
     * @param withSharedHead its words where it borrows a later item's noun, as "crop" does in "crop and pasture production"
     */
    record Item(Set<String> words, Set<String> withSharedHead) {
        boolean isWithin(Item other) {
            return withSharedHead.containsAll(other.words) || subject().equals(other.subject());
        }

        private Set<String> subject() {
            return FIELD_WORDS.containsAll(words)
                    ? words
                    : words.stream().filter(word -> !FIELD_WORDS.contains(word)).collect(toSet());
        }
    }

    /** Of a label in lower case. Without a conjunction, a comma inverts a name, as in "biochemistry, medical". */
    static CoordinatedLabel of(String label) {
        String text = EXAMPLES.matcher(label).replaceAll(" ");
        String listed = OF_ALL.matcher(text).replaceAll(" ").strip();
        List<String> parts = SEPARATOR
                .splitAsStream(listed)
                .map(String::strip)
                .filter(part -> !ClassLabels.words(part).isEmpty())
                .toList();
        if (parts.size() < 2 || !CONJUNCTION.matcher(listed).find()) {
            Set<String> words = ClassLabels.words(text);
            return new CoordinatedLabel(List.of(new Item(words, words)));
        }
        String ofAll = OF_ALL.matcher(text).results().map(MatchResult::group).collect(joining(" "));
        return new CoordinatedLabel(IntStream.range(0, parts.size())
                .mapToObj(i -> item(parts.get(i), parts.subList(i + 1, parts.size()), ofAll))
                .toList());
    }

    boolean isList() {
        return items.size() > 1;
    }

    boolean isWithin(CoordinatedLabel other) {
        return items.stream().allMatch(item -> other.items.stream().anyMatch(item::isWithin));
    }

    /**
     * A single word borrows from the next item that has several. An adjective takes its noun ("civil and
     * structural engineering"). A noun takes its complement ("history and philosophy of science"), or else perhaps its head.
     */
    private static Item item(String part, List<String> later, String ofAll) {
        Set<String> alone = ClassLabels.words(ofAll + " " + part);
        String lender =
                later.stream().filter(other -> other.contains(" ")).findFirst().orElse(null);
        if (lender == null || part.contains(" ")) {
            return new Item(alone, alone);
        }
        Matcher complement = COMPLEMENT.matcher(lender);
        boolean adjective = ADJECTIVE.matcher(part).matches();
        boolean complemented = complement.find();
        String borrowed = complemented && !adjective
                ? complement.group()
                : lender.substring(complemented ? lender.indexOf(' ') : lender.lastIndexOf(' '));
        Set<String> whole = ClassLabels.words(ofAll + " " + part + borrowed);
        return new Item(adjective || complemented ? whole : alone, whole);
    }
}
