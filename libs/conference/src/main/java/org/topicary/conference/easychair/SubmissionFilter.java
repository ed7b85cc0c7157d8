package org.topicary.conference.easychair;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.topicary.conference.programme.DateTimeParser;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.people.NameNormaliser;

/** Decides which submissions may be published. When in doubt, one is not. */
final class SubmissionFilter {
    private static final String ALL = "all";
    private static final int MAX_LISTED = 20;
    private static final Pattern BETWEEN_DECISIONS = Pattern.compile("[,;]");

    /** There are too many ways to say no, so only the kinds of paper may come before the word. */
    private static final Pattern ACCEPTED = Pattern.compile(
            "((paper|poster|demo\\w*|oral|talk|short|long|full|regular|research|resources?|industry|position|doctoral|student|workshop|spotlight|track|strong|clear|final|\\d+) )*accept(ed|ance)?( .*)?|yes|true");

    private static final Pattern DOUBT = Pattern.compile(
            ".*\\b(not?|non|but|if|unless|provided|subject to|maybe|major|borderline|pending|(?<!minor )revis\\w*"
                    + "|(reject|withdr|declin|cancel|retract|revok|condition|provision|probabl|possibl|weak|tentative|shepherd|await|resubmi)\\w*)\\b.*");
    private static final Set<String> PLAIN = Set.of("accept", "accepted", "no decision");
    private static final Set<String> NO = Set.of("", "no", "n", "false", "0");

    private final Map<String, ExportRow> all = new LinkedHashMap<>();
    private final Map<String, ExportRow> accepted = new LinkedHashMap<>();

    SubmissionFilter(List<ExportRow> lines, List<String> alsoAccepted, Remarks remarks) {
        Set<String> decisions = lines.stream()
                .map(line ->
                        line.has(ExportColumn.DECISION) ? NameNormaliser.fold(line.get(ExportColumn.DECISION)) : ALL)
                .collect(toSet());
        Set<String> named = named(alsoAccepted, decisions);
        var taken = new TreeMap<String, Integer>();
        var leftOut = new TreeMap<String, Integer>();
        lines.forEach(this::add);
        all.forEach((key, line) -> {
            String decision = NameNormaliser.fold(line.get(ExportColumn.DECISION));
            if (!line.has(ExportColumn.DECISION) && !named.contains(ALL)) {
                throw ProblemCode.INVALID_INPUT.because(
                        line.source()
                                + ": It has no column of decisions, so rejected papers could be published. If it holds accepted papers alone, say so with `--accept all`.");
            } else if (isDeleted(line)) {
                leftOut.merge("deleted", 1, Integer::sum);
            } else if (!line.has(ExportColumn.DECISION)
                    || named.contains(decision)
                    || isAcceptance(line.get(ExportColumn.DECISION))) {
                accepted.put(key, line);
                taken.merge(decisionOf(line), 1, Integer::sum);
            } else {
                leftOut.merge(decisionOf(line), 1, Integer::sum);
            }
        });
        if (accepted.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because("No submission is accepted. The decisions are: " + counted(leftOut)
                    + ". If one of these means acceptance, name it with `--accept`, or the option \"accept\".");
        }
        named.stream()
                .filter(decision -> !decisions.contains(decision))
                .forEach(decision ->
                        remarks.warn("No submission has the decision '%s', which was named as acceptance.", decision));
        if (!leftOut.isEmpty()) {
            remarks.info(
                    "Of %d submissions, %d are accepted. These are left out, with their authors: %s.",
                    all.size(), accepted.size(), counted(leftOut));
        }
        if (!PLAIN.containsAll(taken.keySet())) {
            remarks.info("These decisions were read as acceptance: %s.", counted(taken));
        }
    }

    boolean knows(String key) {
        return all.containsKey(key);
    }

    Map<String, ExportRow> accepted() {
        return accepted;
    }

    /** Of every submission, as any of them may show which way round the dates are. */
    DateTimeParser times() {
        return new DateTimeParser(all.values().stream()
                .map(line -> line.get(ExportColumn.SUBMITTED))
                .toList());
    }

    private void add(ExportRow line) {
        String key = line.key(ExportColumn.ID);
        if (key.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(
                    line.place() + ": The submission has no number. It needs one, in a column such as # or id.");
        }
        ExportRow first = all.putIfAbsent(key, line);
        if (first != null && !first.cells().equals(line.cells())) {
            throw ProblemCode.INVALID_INPUT.because(line.place() + ": Submission " + key + " is also in "
                    + first.place() + ", and the two differ. Keep one.");
        }
    }

    /** A value is a list, unless it is a decision as it stands. */
    private static Set<String> named(List<String> values, Set<String> decisions) {
        return values.stream()
                .flatMap(value -> decisions.contains(NameNormaliser.fold(value))
                        ? Stream.of(value)
                        : BETWEEN_DECISIONS.splitAsStream(value))
                .map(NameNormaliser::fold)
                .filter(decision -> !decision.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String decisionOf(ExportRow line) {
        String decision = TextSanitiser.line(line.get(ExportColumn.DECISION)).toLowerCase(Locale.ROOT);
        return decision.isEmpty() ? "no decision" : StringUtils.left(decision, 40);
    }

    private static String counted(Map<String, Integer> decisions) {
        return decisions.entrySet().stream()
                .limit(MAX_LISTED)
                .map(kind -> kind.getValue() + " \"" + kind.getKey() + "\"")
                .collect(joining(
                        ", ",
                        "",
                        decisions.size() > MAX_LISTED
                                ? ", and " + (decisions.size() - MAX_LISTED) + " other decisions"
                                : ""));
    }

    /** EasyChair's "accept?" is a leaning, and no decision. */
    private static boolean isAcceptance(String decision) {
        String words = NameNormaliser.fold(decision);
        return ACCEPTED.matcher(words).matches() && !DOUBT.matcher(words).matches() && !decision.contains("?");
    }

    /** A tick counts as a yes. */
    private static boolean isDeleted(ExportRow line) {
        return !NO.contains(
                line.get(ExportColumn.DELETED).toLowerCase(Locale.ROOT).replace("-", ""));
    }
}
