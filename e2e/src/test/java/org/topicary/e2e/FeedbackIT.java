package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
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
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.NewProposal;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.PlainRelation;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalPage;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.feedback.Verdict;

/** Feedback by the commands, and from the audit. feedback-service tests its own routes. */
@ExtendWith(SharedStack.class)
class FeedbackIT {
    private final Stack stack;
    private final Client one;
    private final Client editor;
    private final String scheme;
    private final String ratings;

    FeedbackIT(Stack stack) {
        this.stack = stack;
        this.one = Client.of(stack, Stack.newId("one") + "@example.org", "contributor");

        this.editor = Client.of(stack, "editor", "editor");
        this.scheme = Loads.text(stack, Schemes.turtle("animals", "cats", "dogs"));
        this.ratings = "schemes/" + scheme + "/feedback/ratings";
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

    private List<Proposal> queue() {
        return editor.get("proposals?scheme=" + scheme, ProposalPage.class).proposals();
    }
}
