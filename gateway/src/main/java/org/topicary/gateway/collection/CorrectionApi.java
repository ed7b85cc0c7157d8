package org.topicary.gateway.collection;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Source;
import org.topicary.api.PageQuery;
import org.topicary.api.classifier.CorrectionRoutes;
import org.topicary.api.classifier.DeskRoutes;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.correction.CorrectedPaper;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.correction.DeskPaper;
import org.topicary.contracts.correction.UncheckedPaper;
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.platform.remote.Clients;

/** Corrections of a collection's tags. They are for its owner, and for the editors who may see it. */
@GraphQLApi
public class CorrectionApi {
    private static final String PAPER = "Its id, its DOI or its key.";
    private static final String EXPECTED_REVISION = "The one that you saw. Any other is a conflict.";

    private final CorrectionRoutes correctionRoutes = Clients.onBehalf(CorrectionRoutes.class);
    private final DeskRoutes deskRoutes = Clients.onBehalf(DeskRoutes.class);

    public record CorrectedPaperConnection(List<CorrectedPaper> nodes, int totalCount, PageInfo pageInfo) {}

    public record UncheckedPaperConnection(List<UncheckedPaper> nodes, int totalCount, PageInfo pageInfo) {}

    @Description("Its corrected papers, with the latest change first.")
    public @Nullable Uni<CorrectedPaperConnection> correctedPapers(
            @Source PaperCollection collection,
            @Nullable String scheme,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return correctionRoutes
                .correctedPapers(collection.id(), scheme, new PageQuery(first, after))
                .map(PageInfo.into(CorrectedPaperConnection::new));
    }

    @Description("The papers that nobody has corrected or confirmed, those that the tagger is least sure of first.")
    public @Nullable Uni<UncheckedPaperConnection> uncheckedPapers(
            @Source PaperCollection collection,
            @Nullable String scheme,
            @DefaultValue("10") int first,
            @Nullable String after) {
        return deskRoutes
                .uncheckedPapers(collection.id(), scheme, first, after)
                .map(PageInfo.into(UncheckedPaperConnection::new));
    }

    @Description("One paper with its corrections, the tagger's topics and their evidence, and the next best topics.")
    public @Nullable Uni<DeskPaper> deskPaper(
            @Source PaperCollection collection, @Description(PAPER) String paper, @Nullable String scheme) {
        return deskRoutes.deskPaper(collection.id(), paper, scheme);
    }

    @Mutation
    @Description(
            "Adds, confirms and removes topics of one paper. That overrules every later tagging, and is training data.")
    public Uni<CorrectedPaper> correctPaper(
            String collection,
            @Description(PAPER) String paper,
            @Nullable String scheme,
            @Nullable List<String> add,
            @Nullable List<String> confirm,
            @Nullable List<String> remove,
            @Description("Topics whose corrections are taken back.") @Nullable List<String> reset,
            @Description("With true, the paper's other topics are confirmed too.") @Nullable Boolean confirmRest,
            @Description(EXPECTED_REVISION) @Nullable String expectedRevision) {
        var request = new CorrectionRequest(paper, scheme, add, confirm, remove, reset, confirmRest, expectedRevision);
        return correctionRoutes.correctPaper(collection, request);
    }

    @Mutation
    @Description("Takes back the last change of a paper's corrections.")
    public Uni<CorrectedPaper> undoCorrection(
            String collection,
            @Description(PAPER) String paper,
            @Nullable String scheme,
            @Description(EXPECTED_REVISION) @Nullable String expectedRevision) {
        return correctionRoutes.undoCorrection(collection, paper, scheme, expectedRevision);
    }
}
