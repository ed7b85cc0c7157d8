package org.topicary.taxonomy.term;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.topicary.scheme.Spelling;
import org.topicary.tagging.mention.Mention;
import org.topicary.tagging.mention.Passage;

/** The lexico-syntactic patterns of hyponymy (Hearst, 1992): "opioids such as morphine and codeine". */
final class HearstPatterns {
    /** A label often ends a word before its phrase does, as in "opioid drugs such as". */
    private static final Pattern BEFORE_KINDS = words(
            "( \\w+)?,? \\(?(such as|including|especially|particularly|notably|like|namely|for example,?|e\\.g\\.?,?)( the| an?)? ");

    private static final Pattern BEFORE_OTHERS =
            words(",? (and|or|than|with|to) (any |some |many |most )?other( [\\w-]+){0,2} ");
    private static final Pattern BEFORE_GENUS = words(
            "( \\(\\w+\\))?(, | is | was | \\()(an?|one of the)( (?!(of|for|in|to|with|on|that|and)\\b)[\\w-]+,?){0,4} ");
    private static final Pattern IN_LIST = words("( \\(\\w+\\))?(,|,? and|,? or|,? and/or) ");
    private static final int LONGEST_GAP = 80;

    private HearstPatterns() {}

    record Match(int kind, int genus, String text) {}

    static List<Match> among(List<Mention> mentions) {
        var byPassage = new IdentityHashMap<Passage, List<Mention>>();
        mentions.forEach(mention -> byPassage
                .computeIfAbsent(mention.passage(), first -> new ArrayList<>())
                .add(mention));
        var matches = new ArrayList<Match>();
        byPassage.values().stream()
                .sorted(comparing(found -> found.get(0).passage().field()))
                .forEach(found -> findIn(outermost(found), matches));
        return matches;
    }

    private static void findIn(List<Mention> row, List<Match> matches) {
        for (int i = 1; i < row.size(); i++) {
            if (joins(BEFORE_KINDS, row, i)) {
                for (int kind = i; kind == i || joins(IN_LIST, row, kind); kind++) {
                    add(row.get(kind), row.get(i - 1), matches);
                }
            } else if (joins(BEFORE_OTHERS, row, i)) {
                for (int kind = i - 1; kind == i - 1 || joins(IN_LIST, row, kind + 1); kind--) {
                    add(row.get(kind), row.get(i), matches);
                }
            } else if (joins(BEFORE_GENUS, row, i)) {
                add(row.get(i - 1), row.get(i), matches);
            }
        }
    }

    /** Whether this is what stands between a mention and the one before it. */
    private static boolean joins(Pattern pattern, List<Mention> row, int second) {
        if (second < 1 || second >= row.size()) {
            return false;
        }
        int from = end(row.get(second - 1));
        int to = start(row.get(second));
        return to - from <= LONGEST_GAP
                && pattern.matcher(row.get(second).passage().visible())
                        .region(from, to)
                        .matches();
    }

    private static void add(Mention kind, Mention genus, List<Match> matches) {
        if (kind.topic() != genus.topic()) {
            String text = kind.passage()
                    .visible()
                    .substring(Math.min(start(kind), start(genus)), Math.max(end(kind), end(genus)));
            matches.add(new Match(
                    kind.topic(),
                    genus.topic(),
                    StringUtils.abbreviateMiddle(Spelling.tidy(text), " … ", 2 * LONGEST_GAP)));
        }
    }

    /** In the order of the text, without those inside a longer one, and without an acronym where it is defined. */
    private static List<Mention> outermost(List<Mention> mentions) {
        mentions.sort(comparingInt(Mention::first).thenComparingInt(mention -> -mention.last()));
        var row = new ArrayList<Mention>();
        for (Mention mention : mentions) {
            Mention before = row.isEmpty() ? null : row.get(row.size() - 1);
            if (before == null || mention.first() > before.last() + (mention.topic() == before.topic() ? 1 : 0)) {
                row.add(mention);
            }
        }
        return row;
    }

    private static int start(Mention mention) {
        return mention.passage().tokens().get(mention.first()).start();
    }

    private static int end(Mention mention) {
        return mention.passage().tokens().get(mention.last()).end();
    }

    private static Pattern words(String regex) {
        return Pattern.compile(regex.replace(" ", "\\s+"), Pattern.CASE_INSENSITIVE);
    }
}
