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
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.services.DeadLetters;

@GraphQLApi
public class DeadLetterApi {
    private final DeadLetters letters;
    private final Caller caller;

    DeadLetterApi(DeadLetters letters, Caller caller) {
        this.letters = letters;
        this.caller = caller;
    }

    @Query
    @Description("The oldest of the Kafka records that could not be handled, of one service or of all. For admins.")
    public @Nullable Uni<List<DeadLetter>> deadLetters(@Nullable String service, @DefaultValue("100") int first) {
        return caller.onBehalf(token -> letters.list(service, String.valueOf(first), token));
    }

    @Mutation
    @Description("Sends a dead letter to its topic again, and takes it off the list. For admins.")
    public Uni<DeadLetter> replayDeadLetter(String id) {
        return caller.onBehalf(token -> letters.replay(id, token));
    }

    @Mutation
    @Description("Takes a dead letter off the list. For admins.")
    public Uni<DeadLetter> discardDeadLetter(String id) {
        return caller.onBehalf(token -> letters.discard(id, token));
    }
}
