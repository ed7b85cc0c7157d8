package org.topicary.routetesting;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.topicary.embedded.Jvm;
import org.topicary.embedded.Server;
import org.topicary.testing.TestData;

/** ontology-service as the build has packaged it, so that no other service needs its classes. */
record OntologyProcess(int port, Map<String, String> settings) implements Server {
    static final String NAME = "ontology-service";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        Path program = TestData.checkout().resolve(NAME).resolve("target/quarkus-app/quarkus-run.jar");
        if (!Files.exists(program)) {
            throw new IOException(program + " is missing. Run `mvn verify` with -am, which builds it first.");
        }
        var arguments = new ArrayList<String>();
        settings.forEach((name, value) -> arguments.add("-D" + name + "=" + value));
        arguments.addAll(List.of("-jar", program.toString()));
        return Jvm.command("2g", arguments);
    }

    @Override
    public boolean ready() {
        try (InputStream health = URI.create(LocalServers.url(port) + "/q/health/ready")
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream()) {
            return health.read() >= 0;
        } catch (IOException notYet) {
            return false;
        }
    }
}
