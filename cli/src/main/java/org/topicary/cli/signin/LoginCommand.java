package org.topicary.cli.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topicary.api.gateway.IdentityRoutes;
import org.topicary.cli.api.Api;
import org.topicary.cli.terminal.Failure;
import org.topicary.cli.terminal.Terminal;
import org.topicary.embedded.Loopback;
import org.topicary.oidc.CodeFlow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The browser comes back to a port on loopback, as RFC 8252 has it for native programs. */
@Command(
        name = "login",
        description = "Signs in at the stack's identity provider in a browser, and prints a token for TOPICARY_TOKEN.")
public final class LoginCommand implements Callable<Integer> {
    private static final int MINUTES = 5;

    @Option(names = "--port", description = "The port to come back to, if the provider wants a fixed one.")
    int port;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var flow = new CodeFlow(Api.anonymous().call(IdentityRoutes.class, IdentityRoutes::signIn), null);
        var attempt = CodeFlow.Attempt.fresh();
        var callbacks = new LinkedBlockingQueue<Map<String, String>>();
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/callback", exchange -> callbacks.add(receive(exchange)));
        server.start();
        try {
            String redirect =
                    "http://" + Loopback.HOST + ":" + server.getAddress().getPort() + "/callback";
            Terminal.say("Open this address in a browser:\n" + flow.begin(attempt, redirect));
            Map<String, String> callback = callbacks.poll(MINUTES, TimeUnit.MINUTES);
            if (callback == null) {
                throw new Failure("Nobody signed in within " + MINUTES + " minutes.");
            }
            Terminal.printData(flow.finish(attempt, redirect, callback).access());
            return 0;
        } finally {
            server.stop(0);
        }
    }

    private static Map<String, String> receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] page = "You can close this page, and go back to the terminal.\n".getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/plain");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
        }
        return Stream.of(requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                        .split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(
                        pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8), (first, second) -> first));
    }
}
