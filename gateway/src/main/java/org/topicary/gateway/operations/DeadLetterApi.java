package org.topicary.gateway.operations;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;
import org.topicary.contracts.status.DeadLetter;
import org.topicary.gateway.services.DeadLetters;

@GraphQLApi
public class DeadLetterApi {
    private final DeadLetters letters;

    DeadLetterApi(DeadLetters letters) {
        this.letters = letters;
    }

    @Query
    @Description("The oldest of the Kafka records that could not be handled, of one service or of all. For admins.")
    public @Nullable Uni<List<DeadLetter>> deadLetters(@Nullable String service, @DefaultValue("100") int first) {
        return letters.list(service, first);
    }

    @Mutation
    @Description("Sends a dead letter to its topic again, and takes it off the list. For admins.")
    public Uni<DeadLetter> replayDeadLetter(String id) {
        return letters.replay(id);
    }

    @Mutation
    @Description("Takes a dead letter off the list. For admins.")
    public Uni<DeadLetter> discardDeadLetter(String id) {
        return letters.discard(id);
    }
}
