package org.topicary.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Crossref's search of works on loopback. It has one work, whose subtitle it keeps apart and sends only if that is selected. */
final class MockCrossref implements AutoCloseable {
    record Search(String query, Instant arrival) {}

    final List<Search> searches = new CopyOnWriteArrayList<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    MockCrossref() throws IOException {
        server.createContext("/works", this::search);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void search(HttpExchange exchange) throws IOException {
        String query = exchange.getRequestURI().getQuery();
        searches.add(new Search(query, Instant.now()));
        String works = """
                {"message": {"items": [{"DOI": "10.5555/mosses", "title": ["Mosses"], %s"author": [{"given": "Ann", "family": "Lee"}]}]}}""".formatted(query.contains("subtitle") ? "\"subtitle\": [\"A Survey\"], " : "");
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(works.getBytes(UTF_8));
        }
    }
}
