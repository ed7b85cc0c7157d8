package org.topicary.ontology.sparql;

import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.topicary.sparql.QueryBudget;

/**
 * The body of an answer, written on a query's thread. Nothing is sent until the first buffer is full, so an early
 * failure still gets its status. After that a failure breaks the connection, so that a part never looks whole.
 */
final class StreamedResponse extends OutputStream {
    private static final int BUFFER_BYTES = 64 * 1024;
    private static final int CHECK_MILLIS = 50;

    private final RoutingContext exchange;
    private final Context eventLoop;
    private final QueryBudget budget;
    private Buffer buffer = Buffer.buffer(1024);
    private String mediaType = "";
    private CompletableFuture<Void> sent = CompletableFuture.completedFuture(null);

    /** Must be made on the request's event loop. */
    StreamedResponse(RoutingContext exchange, QueryBudget budget) {
        this.exchange = exchange;
        this.eventLoop = exchange.vertx().getOrCreateContext();
        this.budget = budget;
    }

    void mediaType(String type) {
        mediaType = type.startsWith("text/") ? type + "; charset=utf-8" : type;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (buffer.appendBytes(bytes, offset, length).length() >= BUFFER_BYTES) {
            awaitLastChunk();
            Buffer chunk = buffer;
            var written = new CompletableFuture<Void>();
            eventLoop.runOnContext(now -> response(true).write(chunk).onComplete(outcome -> written.complete(null)));
            sent = written;
            buffer = Buffer.buffer(BUFFER_BYTES + BUFFER_BYTES / 4);
        }
    }

    void end() {
        Buffer rest = buffer;
        eventLoop.runOnContext(now -> response(false).end(rest));
    }

    void fail(Throwable failure) {
        eventLoop.runOnContext(now -> exchange.fail(failure));
    }

    private HttpServerResponse response(boolean chunked) {
        HttpServerResponse response = exchange.response();
        return response.headWritten()
                ? response
                : response.setChunked(chunked)
                        .putHeader("Content-Type", mediaType)
                        .putHeader("Vary", "Accept");
    }

    /** A slow reader slows the query down, and so cannot make the server hold its result. */
    private void awaitLastChunk() throws IOException {
        do {
            budget.check();
            try {
                sent.get(CHECK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillWaiting) {
                // The budget is checked again.
            } catch (InterruptedException | ExecutionException e) {
                throw new IOException(e);
            }
        } while (!sent.isDone());
    }
}
