package org.topicary.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.topicary.contracts.job.JobStatus;
import org.topicary.platform.database.Database;

@QuarkusTest
@QuarkusTestResource(RealServers.class)
class RowsTest {
    @Inject
    Database database;

    private record Note(String text) {}

    private record Row(
            UUID id,
            int count,
            boolean open,
            JobStatus status,
            Instant at,
            Note note,
            List<Note> notes,
            String absent) {}

    @Test
    void severalColumnsAreTheComponentsOfARecord() {
        var id = UUID.randomUUID();

        assertThat(database.rows(Row.class, """
                select cast(?1 as uuid) as id, count(*), true as open, 'QUEUED' as status, 1500 as at, '{"text": "a"}' as note,
                       '[{"text": "b"}]' as notes, cast(null as text) as absent""", id))
                .containsExactly(new Row(
                        id,
                        1,
                        true,
                        JobStatus.QUEUED,
                        Instant.ofEpochMilli(1500),
                        new Note("a"),
                        List.of(new Note("b")),
                        null));
    }

    @Test
    void columnsGoToTheComponentsOfTheirNames() {
        record Range(int firstYear, int lastYear) {}

        assertThat(database.rows(Range.class, "select 2020 as last_year, 0 as other, 1990 as first_year"))
                .containsExactly(new Range(1990, 2020));
    }

    @Test
    void oneColumnIsTheValueItself() {
        assertThat(database.rows(Long.class, "select generate_series(1, 2)")).containsExactly(1L, 2L);
        assertThat(database.first(String.class, "select '{}'")).contains("{}");
        assertThat(database.first(Note.class, "select '{\"text\": \"a\"}'")).contains(new Note("a"));
        assertThat(database.first(Note.class, "select '' where false")).isEmpty();
    }

    @Test
    void aRecordThatDoesNotFitTheColumnsIsNamed() {
        assertThatThrownBy(() -> database.rows(Row.class, "select 1 as id, 2 as total"))
                .hasMessageContaining("Row has the component count, but no column");
    }

    @Test
    void aTransactionRunsToItsEndWhenItsCallerHangsUp() {
        var begun = new CompletableFuture<Void>();
        var lastStep = new CompletableFuture<Void>();
        var caller = database.transaction(session -> Database.lock(session, "hung up")
                        .invoke(() -> begun.complete(null))
                        .chain(() -> Database.rows(session, Integer.class, "select 1 from pg_sleep(0.5)"))
                        .chain(() -> Database.lock(session, "still at work"))
                        .invoke(() -> lastStep.complete(null)))
                .subscribe()
                .with(done -> {});

        begun.join();
        caller.cancel();

        assertThat(lastStep).succeedsWithin(Duration.ofSeconds(30));
    }
}
