package org.topicary.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.RealServers;
import org.topicary.platform.problem.Problems;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class OutagesTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Inject
    Database database;

    @Test
    void aTransactionThatIsGivenUpKeepsItsSessionToTheEndAndThenRollsBack() {
        var id = UUID.randomUUID();
        var givenUp = new CompletableFuture<Void>();
        var lastStatement = new CompletableFuture<Integer>();

        assertThatThrownBy(() -> database.await(
                        session -> {
                            Context home = Vertx.currentContext();
                            return Database.lock(session, "given up")
                                    .chain(() -> Uni.createFrom().completionStage(givenUp.copy()))
                                    .emitOn(task -> home.runOnContext(turn -> task.run()))
                                    .chain(() -> Database.update(session, "insert into blob (id) values (?1)", id))
                                    .invoke(lastStatement::complete);
                        },
                        Duration.ofSeconds(3)))
                .isInstanceOfSatisfying(ProblemException.class, failure -> {
                    assertThat(failure.problem().status()).isEqualTo(503);
                    assertThat(failure.problem().mayHaveTakenEffect()).isFalse();
                });
        givenUp.complete(null);

        assertThat(lastStatement).succeedsWithin(PATIENCE).isEqualTo(1);
        database.await(session -> Database.lock(session, "given up"));
        assertThat(database.rows(UUID.class, "select id from blob where id = ?1", id))
                .isEmpty();
    }

    @Test
    void aFullDiskIsNamed() {
        assertThatThrownBy(() ->
                        database.await(session -> Database.update(session, "do $$ begin raise disk_full; end $$")))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("disk is full");
        assertThat(Problems.of(new UncheckedIOException(new IOException("No space left on device"))))
                .matches(Problem::passing)
                .matches(problem -> problem.detail().contains("disk is full"));
    }
}
