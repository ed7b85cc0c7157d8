package org.topicary.people;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.people.PersonNames.Fit;

/**
 * Two records compared. The score is a logistic regression on five features, whose weights {@code bench/run duplicates}
 * fits. It only decides what an editor is asked about. What is merged unasked is decided by rules, which always want
 * more than a person's name.
 *
 * @param signals the features, of which the first is the intercept
 * @param certain whether no editor need be asked
 */
@SuppressWarnings("ArrayRecordComponent")
public record MatchScore(AgentKind kind, double[] signals, boolean certain, boolean sameName, List<String> evidence) {
    public static final double LIKELY = 0.5;

    private static final double[] PERSON_WEIGHTS = {-3.78, 5.64, 3.77, 0.89, 2.04, 1.05};
    private static final double[] ORGANISATION_WEIGHTS = {-3.96, 3.81, 1.48, 2.68, 0.31, 0.53};

    /** From here on, two names of organisations differ in a department at most. */
    private static final double SAME_EMPLOYER = 0.8;

    /**
     * A record may gather the names of a university and of its institutes, so one shared name proves little. Each of its
     * names must be this similar to one of the other's. {@code bench/run duplicates} shows what that gives.
     */
    private static final double NAMES_AGREE = 0.7;

    public static MatchScore of(AgentProfile one, AgentProfile other) {
        return one.kind == AgentKind.PERSON ? people(one, other) : organisations(one, other);
    }

    public double score() {
        return score(kind == AgentKind.PERSON ? PERSON_WEIGHTS : ORGANISATION_WEIGHTS);
    }

    public double score(double[] weights) {
        return 1
                / (1
                        + Math.exp(-IntStream.range(0, weights.length)
                                .mapToDouble(signal -> weights[signal] * signals[signal])
                                .sum()));
    }

    private static MatchScore people(AgentProfile one, AgentProfile other) {
        Fit fit = one.names.stream()
                .flatMap(name -> other.names.stream().map(each -> PersonNames.fit(name, each)))
                .max(Comparator.naturalOrder())
                .orElse(Fit.NONE);
        boolean sameOrcid = shares(one.orcids, other.orcids);
        boolean twoPeople = !sameOrcid && !one.orcids.isEmpty() && !other.orcids.isEmpty();
        if ((fit == Fit.NONE && !sameOrcid) || twoPeople) {
            return new MatchScore(AgentKind.PERSON, new double[] {1, 0, 0, 0, 0, 0}, false, false, List.of());
        }
        var evidence = new ArrayList<>(List.of(fit == Fit.SAME ? "the same name" : "similar names"));
        boolean employer =
                note(best(one, other, OrganisationName::similarity) >= SAME_EMPLOYER, "a shared affiliation", evidence);
        boolean coAuthor = note(shares(one.people, other.people), "a shared co-author", evidence);
        boolean mailbox = note(shares(one.mailboxes, other.mailboxes), "the same mailbox", evidence);
        boolean identified = note(sameOrcid, "the same ORCID iD", evidence)
                || note(shares(one.iris, other.iris), "the same IRI in their sources", evidence);
        boolean together = note(shares(one.papers, other.papers), "but they are authors of one paper", evidence);
        boolean certain = identified
                || (!together && ((mailbox && fit.atLeast(Fit.NEAR)) || (fit == Fit.SAME && (employer || coAuthor))));
        double[] signals = {
            1,
            flag(fit.atLeast(Fit.COMPATIBLE)),
            flag(fit == Fit.NEAR),
            flag(fit == Fit.INITIAL),
            flag(employer || mailbox),
            flag(coAuthor)
        };
        return new MatchScore(AgentKind.PERSON, signals, certain, fit == Fit.SAME, evidence);
    }

    private static MatchScore organisations(AgentProfile one, AgentProfile other) {
        double similarity = best(one, other, OrganisationName::similarity);
        double containment = best(one, other, OrganisationName::containment);
        long shared = one.people.stream().filter(other.people::contains).count();
        var evidence = new ArrayList<String>();
        // Miami University is not the University of Miami, so the order of the words counts.
        boolean sameName = note(shares(one.organisations, other.organisations), "the same name", evidence);
        note(!sameName && containment > LIKELY, "similar names", evidence);
        boolean acronym = note(
                !sameName && best(one, other, (a, b) -> flag(a.abbreviates(b) || b.abbreviates(a))) > 0,
                "one name abbreviates the other",
                evidence);
        note(shared > 0, shared == 1 ? "a shared member" : shared + " shared members", evidence);
        boolean identified = note(shares(one.iris, other.iris), "the same IRI in their sources", evidence);
        boolean telling = one.organisations.stream()
                .anyMatch(name -> name.rareWords().findAny().isPresent());
        boolean named = (sameName && telling) || (similarity == 1 && shared > 0);
        boolean otherNames = note(
                named && (hasOtherNames(one, other) || hasOtherNames(other, one)),
                "but one has other names too",
                evidence);
        boolean certain = (identified && (similarity > 0 || acronym)) || (named && !otherNames);
        double[] signals = {
            1,
            similarity,
            containment,
            flag(acronym),
            flag(shared > 0),
            (double) shared / Math.max(1, Math.min(one.people.size(), other.people.size()))
        };
        return new MatchScore(AgentKind.ORGANISATION, signals, certain, sameName || similarity == 1, evidence);
    }

    private static boolean hasOtherNames(AgentProfile one, AgentProfile other) {
        return !one.mergedByEditor
                && one.organisations.stream()
                        .anyMatch(name ->
                                other.organisations.stream().noneMatch(each -> name.similarity(each) >= NAMES_AGREE));
    }

    private static double best(
            AgentProfile one, AgentProfile other, ToDoubleBiFunction<OrganisationName, OrganisationName> measure) {
        return one.organisations.stream()
                .flatMapToDouble(
                        name -> other.organisations.stream().mapToDouble(each -> measure.applyAsDouble(name, each)))
                .max()
                .orElse(0);
    }

    private static boolean shares(Set<?> one, Set<?> other) {
        return !Collections.disjoint(one, other);
    }

    private static boolean note(boolean holds, String words, List<String> evidence) {
        return holds && evidence.add(words);
    }

    private static double flag(boolean holds) {
        return holds ? 1 : 0;
    }
}
