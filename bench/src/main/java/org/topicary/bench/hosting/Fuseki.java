package org.topicary.bench.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.topicary.cli.terminal.Failure;
import org.topicary.embedded.Jvm;

/** The peer: Fuseki with its usual in-memory dataset, in a JVM of its own that is set up as the services' are. */
public final class Fuseki implements AutoCloseable {
    private final Process process;
    private final String endpoint;

    /** Returns once it answers, with the triples that the stream gave. */
    Fuseki(InputStream nTriples) throws IOException {
        process = Jvm.command("3g", List.of("-cp", System.getProperty("java.class.path"), Fuseki.class.getName()))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (nTriples;
                OutputStream input = process.getOutputStream()) {
            nTriples.transferTo(input);
        }
        endpoint = process.inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("http://"))
                .findFirst()
                .orElseThrow(() -> new Failure("Fuseki did not start."));
    }

    public static void main(String[] arguments) {
        DatasetGraph data = DatasetGraphFactory.createTxnMem();
        data.executeWrite(() ->
                RDFParser.source(System.in).lang(Lang.NTRIPLES).checking(false).parse(data));
        FusekiServer server = FusekiServer.create()
                .loopback(true)
                .port(0)
                .add("/data", data, false)
                .build()
                .start();
        System.out.println("http://localhost:" + server.getHttpPort() + "/data/sparql");
        ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().join());
        server.stop();
    }

    String endpoint() {
        return endpoint;
    }

    @Override
    public void close() {
        process.destroy();
    }
}
