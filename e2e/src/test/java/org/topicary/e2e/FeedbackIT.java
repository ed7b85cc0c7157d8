package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.FixRequest;
import org.topicary.contracts.audit.ProposedFixes;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.change.ProposalSource;
import org.topicary.contracts.draft.DraftChange;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionEdit;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.Erasure;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.NewProposal;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.NewSuggestion;
import org.topicary.contracts.feedback.PersonalData;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalPage;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.feedback.Tally;
import org.topicary.contracts.feedback.Verdict;

@ExtendWith(SharedStack.class)
class FeedbackIT {
    private final Stack stack;
    private final Client one;
    private final Client other;
    private final Client editor;
    private final String scheme;
    private final String ratings;

    FeedbackIT(Stack stack) {
        this.stack = stack;
        this.one = Client.of(stack, Stack.newId("one") + "@example.org", "contributor");
        this.other = Client.of(stack, Stack.newId("other"), "contributor");
        this.editor = Client.of(stack, "editor", "editor");
        this.scheme = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        this.ratings = "schemes/" + scheme + "/feedback/ratings";
    }

    @Test
    void twoHundredRatingsAtOnceCountExactlyAndEachPersonOnce() {
        var verdicts = Verdict.values();
        List<Supplier<HttpResponse<String>>> calls = IntStream.range(0, 200)
                .<Supplier<HttpResponse<String>>>mapToObj(i -> {
                    Client person = Client.of(stack, "rater " + i, "contributor");
                    return () -> person.send("POST", ratings, new NewRating("cats", null, null, verdicts[i % 3], null));
                })
                .toList();
        var link = new NewRating("animals", PlainRelation.PARENT_OF, "cats", Verdict.CORRECT, null);

        assertThat(Client.atOnce(calls)).containsOnly(200);
        assertThat(Client.atOnce(Collections.nCopies(30, () -> one.send("POST", ratings, link))))
                .containsOnly(200);
        one.call(
                "POST",
                ratings,
                new NewRating("cats", PlainRelation.CHILD_OF, "animals", Verdict.INCORRECT, "on second thoughts"),
                Contribution.class);

        assertThat(one.get(ratings + "?topic=cats", Tally[].class))
                .extracting(tally ->
                        Arrays.<Object>asList(tally.correct(), tally.incorrect(), tally.complicated(), tally.mine()))
                .containsExactly(Arrays.asList(67, 67, 66, null), List.of(0, 1, 0, Verdict.INCORRECT));
    }

    @Test
    void peopleLookAfterTheirOwnContributionsAndNobodyElses() {
        Contribution comment = one.call(
                "POST", "schemes/" + scheme + "/feedback/comments", new NewComment("Too few fish"), Contribution.class);
        Contribution suggestion = one.suggest(scheme, "animals", PlainRelation.PARENT_OF, "fsih");
        for (Client stranger : List.of(other, editor, Client.of(stack, "admin", "admin"))) {
            Stack.problem(
                    404,
                    stranger.send(
                            "PATCH", "me/contributions/" + comment.id(), new ContributionEdit("changed", null, null)));
            Stack.problem(404, stranger.send("DELETE", "me/contributions/" + suggestion.id(), null));
        }
        Stack.problem(404, other.send("GET", "proposals/" + suggestion.proposal(), null));
        Stack.problem(400, one.send("DELETE", "me/contributions/", null));

        one.call(
                "PATCH",
                "me/contributions/" + comment.id(),
                new ContributionEdit("No fish", null, null),
                Contribution.class);
        one.call(
                "PATCH",
                "me/contributions/" + suggestion.id(),
                new ContributionEdit(
                        null, null, new NewSuggestion("animals", PlainRelation.PARENT_OF, "fish", "spelt right")),
                Contribution.class);
        assertThat(queue()).map(Proposal::summary).containsExactly("add 'fish' as a child of 'animals'");
        assertThat(one.get("me/contributions/export", PersonalData.class).contributions())
                .map(Contribution::text)
                .containsExactly("spelt right", "No fish");
        assertThat(editor.send("GET", "schemes/" + scheme + "/feedback", null).body()
                        + editor.send("GET", "proposals?scheme=" + scheme, null).body())
                .contains("No fish")
                .doesNotContain("@");

        other.suggest(scheme, "dogs", PlainRelation.ALTERNATIVE_LABEL_OF, "hounds");
        one.suggest(scheme, "Hounds", PlainRelation.ALTERNATIVE_LABEL_OF, "dogs");
        assertThat(stack.data("mutation { eraseMyContributions { contributions } }", one.headers())
                        .at("/eraseMyContributions/contributions")
                        .asInt())
                .isEqualTo(3);
        assertThat(editor.get("schemes/" + scheme + "/feedback", ContributionPage.class)
                        .totalCount())
                .isEqualTo(1);
        assertThat(queue())
                .singleElement()
                .matches(proposal -> proposal.support().size() == 1);
    }

    @Test
    void theQueueIsRankedBySupportAndByTheAuthorsRecord() {
        editor.accept(
                other.suggest(scheme, "animals", PlainRelation.PARENT_OF, "birds")
                        .proposal(),
                ProposalStatus.IN_DRAFT);
        String rejected =
                one.suggest(scheme, "cats", PlainRelation.CHILD_OF, "dogs").proposal();
        editor.decide(Decision.Ruling.REJECT, rejected);

        one.suggest(scheme, "animals", PlainRelation.PARENT_OF, "by a poor record");
        other.suggest(scheme, "animals", PlainRelation.PARENT_OF, "by a good record");
        one.suggest(scheme, "animals", PlainRelation.PARENT_OF, "by both");
        other.suggest(scheme, "By Both", PlainRelation.CHILD_OF, "animals");

        assertThat(queue())
                .map(proposal -> proposal.change().topic().label() + " " + Math.round(3 * proposal.score()))
                .containsExactly("by both 3", "by a good record 2", "by a poor record 1");
        assertThat(other.suggest(scheme, "dogs", PlainRelation.PARENT_OF, "cats"))
                .extracting(Contribution::proposal, Contribution::status)
                .containsExactly(rejected, ProposalStatus.REJECTED);
        assertThat(Stack.problem(
                        409,
                        one.send(
                                "POST",
                                "schemes/" + scheme + "/proposals/relations",
                                new NewSuggestion("cats", PlainRelation.CHILD_OF, "animals", null))))
                .contains("there already");
    }

    @Test
    void aProposalIsDecidedOnceAndABulkDecisionIsAllOrNothing() {
        String contested =
                one.suggest(scheme, "animals", PlainRelation.PARENT_OF, "birds").proposal();
        String untouched =
                one.suggest(scheme, "animals", PlainRelation.PARENT_OF, "fish").proposal();

        assertThat(Client.atOnce(List.of(
                        () -> editor.decide(Decision.Ruling.ACCEPT, contested),
                        () -> editor.decide(Decision.Ruling.REJECT, contested))))
                .containsExactlyInAnyOrder(200, 409);
        Stack.problem(409, editor.decide(Decision.Ruling.ACCEPT, untouched, contested));
        assertThat(queue()).map(Proposal::id).containsExactly(untouched);
    }

    @Test
    void aChangeThatNoLongerAppliesComesBackAndCanBeAmended() {
        String id =
                one.suggest(scheme, "dogs", PlainRelation.PARENT_OF, "puppies").proposal();
        editor.edit(scheme, ChangeAction.REMOVE_TOPIC, "dogs", null);

        assertThat(stack.run("review", "accept", id).failed()).contains("back in the queue", "no longer has 'dogs'");
        one.call("POST", "proposals/" + id + "/remarks", new NewComment("Under animals, then"), Contribution.class);
        stack.run("review", "accept", id, "--instead", "add-topic", "puppies", "animals")
                .succeeded();

        JsonNode proposal = stack.data(
                "{ proposal(id: \"%s\") { status amendment { target { label } } discussion { text } } }".formatted(id),
                one.headers());
        assertThat(proposal.toString()).contains("IN_DRAFT", "\"animals\"", "Under animals, then");
        assertThat(editor.draft(scheme).changes()).map(DraftChange::proposal).containsExactly(null, id);
    }

    @Test
    void anAmendedProposalIsShownAndAcceptedAsAmendedAndNotByWhoeverSawItBefore() {
        String id =
                one.suggest(scheme, "dogs", PlainRelation.PARENT_OF, "kittens").proposal();
        int seen = queue().get(0).revision();
        String amended = "add 'kittens' as a child of 'cats'";
        editor.call(
                "POST",
                "proposals/decisions",
                new Decision(
                        List.of(id), Decision.Ruling.ACCEPT, null, Edit.of(ChangeAction.ADD_TOPIC, "kittens", "cats")),
                Proposal[].class);
        assertThat(editor.await(id, ProposalStatus.IN_DRAFT).summary()).isEqualTo(amended);
        assertThat(mine()).map(said -> said.amendment().describe()).containsExactly(amended);
        editor.call("DELETE", "schemes/" + scheme + "/draft/changes/last", null, EditResult.class);
        assertThat(editor.await(id, ProposalStatus.OPEN).summary()).isEqualTo(amended);

        assertThat(Stack.problem(
                        409,
                        editor.send(
                                "POST",
                                "proposals/decisions",
                                new Decision(List.of(id), Decision.Ruling.ACCEPT, null, null, List.of(seen)))))
                .contains(amended);
        editor.accept(id, ProposalStatus.IN_DRAFT);

        assertThat(editor.draft(scheme).changes()).map(DraftChange::summary).containsExactly(amended);
    }

    @Test
    void retractingASuggestionLeavesOtherPeoplesRemarks() {
        Contribution suggestion = one.suggest(scheme, "animals", PlainRelation.PARENT_OF, "fish");
        other.suggest(scheme, "animals", PlainRelation.PARENT_OF, "fish");
        other.call(
                "POST",
                "proposals/" + suggestion.proposal() + "/remarks",
                new NewComment("Which kinds?"),
                Contribution.class);

        other.call("DELETE", "me/contributions?all=true&kind=suggestion", null, Erasure.class);
        one.call("DELETE", "me/contributions/" + suggestion.id(), null, Contribution.class);

        Proposal left = other.get("proposals/" + suggestion.proposal(), Proposal.class);
        assertThat(left.support()).isEmpty();
        assertThat(left.discussion()).map(Contribution::text).containsExactly("Which kinds?");
    }

    @Test
    void sayingItAgainKeepsTheCommentAndWhatWasNotSeenIsNotOverwritten() {
        String relations = "schemes/" + scheme + "/proposals/relations";
        one.call(
                "POST",
                ratings,
                new NewRating("cats", null, null, Verdict.INCORRECT, "Too broad."),
                Contribution.class);
        one.call(
                "POST",
                relations,
                new NewSuggestion("cats", PlainRelation.PARENT_OF, "kittens", "Common."),
                Contribution.class);

        Contribution rating =
                one.call("POST", ratings, new NewRating("cats", null, null, Verdict.CORRECT, null), Contribution.class);
        one.suggest(scheme, "cats", PlainRelation.PARENT_OF, "kittens");
        Stack.problem(409, one.send("POST", ratings, new NewRating("cats", null, null, Verdict.CORRECT, "", 0)));
        Stack.problem(
                409, one.send("PATCH", "me/contributions/" + rating.id(), new ContributionEdit("", null, null, 1)));
        Stack.problem(409, one.send("DELETE", "me/contributions/" + rating.id() + "?revision=1", null));
        Stack.problem(409, one.send("DELETE", "me/contributions?all=true&count=1", null));

        assertThat(mine()).map(Contribution::text).containsExactly("Common.", "Too broad.");
    }

    @Test
    void proposingFixesAgainGoesOnToTheNextAndCountsOnlyWhatIsNew() {
        Loads.text(
                stack,
                scheme,
                "id,label,parent\nr,root,\na,alpha,r\nb,beta,a\nb,beta,r\nc,gamma,a\nc,gamma,r\nd,delta,a\nd,delta,r\n");
        var request = new FixRequest(null, FindingKind.REDUNDANT_LINK, null, 2);

        assertThat(Stream.generate(() -> editor.call(
                                "POST", "schemes/" + scheme + "/audit/proposals", request, ProposedFixes.class))
                        .limit(3)
                        .toList())
                .map(sent -> List.of(sent.queued().size(), sent.waiting(), sent.left()))
                .containsExactly(List.of(2, 0, 1), List.of(1, 2, 0), List.of(0, 3, 0));
        assertThat(editor.get("proposals?after=p50&scheme=" + scheme, ProposalPage.class)
                        .totalCount())
                .isEqualTo(3);
    }

    @Test
    void theAuditsFixesJoinTheQueueAndARejectedOneIsNotRepeated() {
        String link = "<http://example.org/%s> cso:superTopicOf <http://example.org/%s> .\n";
        Loads.text(
                stack,
                scheme,
                Schemes.turtle("animals", "cats", "dogs", "kittens") + link.formatted("cats", "kittens"));
        String byHand = one.call(
                        "POST",
                        "schemes/" + scheme + "/proposals",
                        new NewProposal(Edit.of(ChangeAction.REMOVE_PARENT, "kittens", "animals"), null),
                        Contribution.class)
                .proposal();

        assertThat(stack.run("audit", scheme, "--kind", "redundant-link", "--propose")
                        .succeeded())
                .contains("kittens");
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(queue())
                        .singleElement()
                        .satisfies(proposal -> assertThat(proposal.support())
                                .map(Proposal.Support::source)
                                .containsExactly(ProposalSource.PERSON, ProposalSource.AUDIT)));

        editor.decide(Decision.Ruling.REJECT, byHand);
        Loads.text(
                stack,
                scheme,
                Schemes.turtle("animals", "cats", "dogs", "kittens", "puppies")
                        + link.formatted("cats", "kittens")
                        + link.formatted("dogs", "puppies"));
        ProposedFixes sent = editor.call(
                "POST",
                "schemes/" + scheme + "/audit/proposals",
                new FixRequest(null, FindingKind.REDUNDANT_LINK, null, null),
                ProposedFixes.class);
        assertThat(sent.findings()).hasSize(2);
        assertThat(sent.dropped()).hasSize(1);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(queue())
                        .singleElement()
                        .matches(proposal -> proposal.summary().contains("puppies")));
    }

    @Test
    void aBranchWithManyComplaintsIsFlaggedAndGoesOutAndBackAsASheet() throws IOException {
        IntStream.range(0, 6)
                .forEach(i -> Client.of(stack, "rater " + i, "contributor")
                        .call(
                                "POST",
                                ratings,
                                new NewRating(i < 3 ? "cats" : "dogs", null, null, Verdict.INCORRECT, null),
                                Contribution.class));
        assertThat(editor.get("schemes/" + scheme + "/feedback/flagged-branches", FlaggedBranch[].class))
                .extracting(branch -> branch.topic().label())
                .containsExactly("animals");

        Path sheet = stack.file("other", "").resolveSibling("review.csv");
        stack.run("sheet", "export", scheme, "animals", sheet).succeeded();
        Files.writeString(sheet, Files.readString(sheet).replace("dogs,animals,,,", "dogs,animals,,correct,=hounds"));
        assertThat(stack.run("sheet", "import", scheme, sheet).succeeded()).contains("rename 'dogs' to '=hounds'");

        editor.accept(queue().get(0).id(), ProposalStatus.IN_DRAFT);
        editor.release(scheme, "from-draft", false);
        assertThat(stack.get("/api/v1/schemes/" + scheme + "/review-sheet?topic=animals&format=csv")
                        .body())
                .contains(",'=hounds,");
    }

    @Test
    void aBodyMayBeTypedAsForCurlAndAWrongOneIsNamed() {
        Function<String, HttpResponse<String>> rate =
                body -> stack.post("/api/v1/" + ratings, body.replace('\'', '"'), one.headers());

        assertThat(Stack.json(rate.apply(
                                "{'topic': 'cats', 'relation': 'child-of', 'target': 'animals', 'verdict': 'correct'}"))
                        .path("verdict")
                        .asText())
                .isEqualTo("CORRECT");
        assertThat(Stack.problem(400, rate.apply("{'topic': 'cats', 'verdict': 1}")))
                .contains("$.verdict", "none of CORRECT");
        assertThat(Stack.problem(400, rate.apply("{'topic': {}, 'verdict': 'correct'}")))
                .contains("$.topic")
                .doesNotContain("java");
        assertThat(Stack.problem(400, rate.apply("{'topic': '\\u200b', 'verdict': 'correct'}")))
                .contains("'topic' is missing");
        Stack.problem(400, editor.send("GET", "schemes/a%00/draft", null));
    }

    @Test
    void aContributorIsHeldToTheRateLimit() {
        Stream<HttpResponse<String>> answers = Stream.generate(
                        () -> one.send("POST", "schemes/none/feedback/comments", new NewComment("again")))
                .limit(2000);

        assertThat(Stack.problem(
                        429,
                        answers.filter(answer -> answer.statusCode() != 404)
                                .findFirst()
                                .orElseThrow()))
                .contains("300 pieces of feedback");
        other.suggest(scheme, "animals", PlainRelation.PARENT_OF, "fish");
    }

    private List<Proposal> queue() {
        return editor.get("proposals?scheme=" + scheme, ProposalPage.class).proposals();
    }

    private List<Contribution> mine() {
        return one.get("me/contributions", ContributionPage.class).contributions();
    }
}
