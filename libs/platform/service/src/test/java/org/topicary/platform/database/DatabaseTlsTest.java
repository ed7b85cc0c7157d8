package org.topicary.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLHandshakeException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topicary.platform.RealServers;
import org.topicary.testing.Certificate;

/** The server takes TLS alone, and its certificate names 127.0.0.1 and not localhost. */
@QuarkusTest
@QuarkusTestResource(RealServers.class)
class DatabaseTlsTest {
    @Inject
    Vertx vertx;

    @ConfigProperty(name = "topicary.database.url")
    String url;

    @ConfigProperty(name = "topicary.database.password")
    String password;

    @ConfigProperty(name = "topicary.database.ca")
    String authority;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # mode      | in the URL  | authority | host      | outcome
                        |             |           | 127.0.0.1 | connected
            disable     |             |           | 127.0.0.1 | no encryption
            allow       |             |           | 127.0.0.1 | connected
            prefer      |             |           | 127.0.0.1 | connected
            require     |             |           | localhost | connected
                        | require     |           | 127.0.0.1 | connected
            require     |             | other     | 127.0.0.1 | SSL handshake failed
            verify-ca   |             | right     | localhost | connected
            verify-ca   |             | other     | 127.0.0.1 | SSL handshake failed
            verify-full |             | right     | 127.0.0.1 | connected
            verify-full |             | right     | localhost | SSL handshake failed
                        | verify-full | other     | 127.0.0.1 | SSL handshake failed
            """)
    void eachModeMeansWhatItDoesInLibpq(String mode, String inUrl, String trusted, String host, String outcome)
            throws Exception {
        String address = url.replace("127.0.0.1", host) + (inUrl == null ? "" : "?sslmode=" + inUrl);
        String file = "other".equals(trusted) ? otherAuthority() : trusted == null ? null : authority;
        PgConnectOptions options = new DatabaseTls(Optional.ofNullable(mode), Optional.ofNullable(file), address)
                .secured(PgConnectOptions.fromUri(address).setUser("service").setPassword(password));

        assertThat(PgConnection.connect(vertx, options)
                        .compose(connection -> connection.close().map("connected"))
                        .otherwise(Throwable::getMessage)
                        .toCompletionStage()
                        .toCompletableFuture()
                        .get(1, TimeUnit.MINUTES))
                .contains(outcome);
    }

    @Test
    void aReplicaIsReadyFromTheFirstTimeThatItReachesItsDatabase() {
        var outages = new Outages(url, Path.of("target"));
        var check = new DatabaseCheck(outages);
        var failure = new IllegalStateException(new SSLHandshakeException("unknown authority"));

        assertThat(outages.noteFailure(failure).detail()).contains("unknown authority", "TOPICARY_DATABASE_");
        assertThat(check.call().getStatus()).isEqualTo(Status.DOWN);

        outages.noteSuccess();
        assertThat(outages.noteFailure(failure).detail()).contains("not answering");
        assertThat(check.call().getStatus()).isEqualTo(Status.UP);
        outages.stop();
    }

    private String otherAuthority() throws Exception {
        return Certificate.create(Path.of(authority).resolveSibling("other"), password)
                .pem()
                .toString();
    }
}
