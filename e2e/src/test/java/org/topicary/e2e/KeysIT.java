package org.topicary.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.topicary.e2e.Stack.problem;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.user.ApiKey;
import org.topicary.contracts.user.CreatedApiKey;
import org.topicary.contracts.user.Me;
import org.topicary.contracts.user.NewApiKey;
import org.topicary.contracts.user.QuotaPeriod;
import org.topicary.embedded.Postgres;
import org.topicary.testing.Fixtures;

@ExtendWith(SharedStack.class)
class KeysIT {
    private final Stack stack;
    private final Client person;

    KeysIT(Stack stack) {
        this.stack = stack;
        this.person = Client.member(stack, List.of(Roles.PUBLISHER));
    }

    @Test
    void aKeyActsForItsOwnerWithItsRolesUntilItIsRevoked() throws IOException {
        String secret = person.run("key", "create", "line one", "--role", "publisher")
                .succeeded()
                .strip();
        Client machine = Client.withToken(stack, secret);
        assertThat(person.get("keys", ApiKey[].class)[0].lastUsedAt()).isNull();

        machine.run("collection", "add", "by key", stack.file("p.csv", Fixtures.PET_PAPERS))
                .succeeded();

        assertThat(person.get("collections/by%20key", PaperCollection.class).editable())
                .isTrue();
        problem(403, machine.send("GET", "proposals", null));
        assertThat(person.run("key", "list").succeeded())
                .contains("line one", "valid")
                .doesNotContain("never", secret);
        assertThat(Client.of(stack, "admin", "admin")
                        .run("activity", "--by", "line one")
                        .succeeded())
                .contains("202", "POST /api/v1/collections/by");

        person.run("key", "revoke", "line one").succeeded();

        for (String host : List.of(stack.url(), stack.url("classifier-service"))) {
            assertThat(problem(401, stack.get(host + "/api/v1/collections", machine.headers())))
                    .contains("revoked");
        }
        person.run("key", "create", "line one", "--role", "publisher").succeeded();
        assertThat(person.run("key", "create", "line one", "--role", "publisher")
                        .failed())
                .contains("already");
    }

    /** The shortest life is a day, so the test moves the key's dates in the database. */
    @Test
    void aKeyIsRefusedEverywhereOnceItHasExpired() throws Exception {
        Client machine = Client.withToken(
                stack,
                person.run("key", "create", "brief", "--role", "publisher", "--days", 1)
                        .succeeded()
                        .strip());
        List<String> hosts = List.of(stack.url(), stack.url("classifier-service"));
        hosts.forEach(host -> assertThat(
                        stack.get(host + "/api/v1/batches", machine.headers()).statusCode())
                .isEqualTo(200));

        try (var database = DriverManager.getConnection(
                        "jdbc:" + stack.databaseUrl("ontology-service"), Postgres.USER, stack.databasePassword());
                var aDayLater = database.prepareStatement(
                        "update api_key set expires_at = expires_at - interval '24 hours' where owner = ?")) {
            aDayLater.setString(1, person.get("me", Me.class).id());
            assertThat(aDayLater.executeUpdate()).isEqualTo(1);
        }

        hosts.forEach(host -> await().untilAsserted(() -> assertThat(
                        problem(401, stack.get(host + "/api/v1/batches", machine.headers())))
                .contains("'brief' is expired")));
        assertThat(person.run("key", "list").succeeded()).contains("expired");
    }

    @Test
    void aKeyGainsNothingThatItsMakerLacks() {
        Client machine = key(person, null);

        assertThat(person.run("key", "create", "more", "--role", "admin").failed())
                .contains("which you lack");
        assertThat(person.run("key", "create", "more", "--role", "publsher").failed())
                .contains("contributor, publisher");
        assertThat(machine.run("key", "create", "more", "--role", "publisher").failed())
                .contains("cannot create keys");
        assertThat(problem(401, Client.withToken(stack, machine.token() + "0").send("GET", "me", null)))
                .contains("no such API key");
        assertThat(Client.member(stack, List.of(Roles.PUBLISHER))
                        .run("key", "revoke", "machine")
                        .failed())
                .contains("You have no key");
        assertThat(stack.get("/sign-in/link?token=" + machine.token()).statusCode())
                .isEqualTo(401);
    }

    @Test
    void aQuotaHoldsAcrossReplicas() throws Exception {
        Client machine = key(person, 5);
        try (var second = new Replica(stack, "gateway", Map.of())) {
            List<Integer> statuses = Client.atOnce(IntStream.range(0, 12)
                    .<Supplier<HttpResponse<String>>>mapToObj(i -> () ->
                            stack.get((i % 2 == 0 ? stack.url() : second.url()) + "/api/v1/schemes", machine.headers()))
                    .toList());

            assertThat(statuses).filteredOn(status -> status == 200).hasSize(5);
            assertThat(statuses).filteredOn(status -> status == 429).hasSize(7);
        }
        assertThat(machine.run("schemes").failed()).contains("its 5 requests of this month");
        assertThat(person.get("keys", ApiKey[].class)[0].used()).isEqualTo(5);
    }

    @Test
    void aKeyOpensAWebSocketUnlessItHasAQuota() throws Exception {
        Map<String, String> plain = Map.of("Authorization", key(person, null).headers()[1]);
        try (var query = new Subscription(stack, "{ me { roles } }", plain)) {
            assertThat(query.next().at("/payload/data/me/roles/0").asText()).isEqualTo("publisher");
        }
        Map<String, String> counted = Map.of(
                "Authorization",
                key(Client.member(stack, List.of(Roles.PUBLISHER)), 100).headers()[1]);
        assertThat(Subscription.isAdmitted(stack, counted)).isFalse();
    }

    private Client key(Client owner, Integer quota) {
        var wanted = new NewApiKey(
                "machine", List.of(Roles.PUBLISHER), null, quota, quota == null ? null : QuotaPeriod.MONTH);
        return Client.withToken(
                stack, owner.call("POST", "keys", wanted, CreatedApiKey.class).secret());
    }
}
