package org.topicary.ontology.sparql;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.rdf4j.query.BooleanQuery;
import org.eclipse.rdf4j.query.GraphQuery;
import org.eclipse.rdf4j.query.MalformedQueryException;
import org.eclipse.rdf4j.query.Query;
import org.eclipse.rdf4j.query.QueryInterruptedException;
import org.eclipse.rdf4j.query.QueryLanguage;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.query.parser.ParsedGraphQuery;
import org.eclipse.rdf4j.query.parser.QueryParserUtil;
import org.eclipse.rdf4j.query.resultio.BooleanQueryResultFormat;
import org.eclipse.rdf4j.query.resultio.QueryResultIO;
import org.eclipse.rdf4j.rio.Rio;
import org.topicary.contracts.problem.ProblemCode;

/** Checks and runs queries, a few at a time. */
@Singleton
class SparqlQueries {
    private static final String BASE = "urn:topicary:sparql/";

    private final TripleStore store;
    private final Duration timeout;
    private final Semaphore slots = new Semaphore(2 * Runtime.getRuntime().availableProcessors());

    SparqlQueries(
            TripleStore store,
            @ConfigProperty(name = "topicary.sparql.timeout", defaultValue = "30s") Duration timeout) {
        this.store = store;
        this.timeout = timeout;
    }

    /** Refuses an update or a malformed query. */
    static boolean givesGraph(String text) {
        try {
            return QueryParserUtil.parseQuery(QueryLanguage.SPARQL, text, BASE) instanceof ParsedGraphQuery;
        } catch (MalformedQueryException e) {
            throw ProblemCode.INVALID_INPUT.because("This is no SPARQL query (and the endpoint takes no updates): "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    void run(String text, String mediaType, OutputStream out) throws IOException {
        if (!slots.tryAcquire()) {
            throw ProblemCode.UNAVAILABLE.because("Too many queries are running. Try again in a moment.");
        }
        try (var connection = store.connect()) {
            Query query = connection.prepareQuery(QueryLanguage.SPARQL, text, BASE);
            query.setMaxExecutionTime((int) timeout.toSeconds());
            if (query instanceof TupleQuery select) {
                select.evaluate(QueryResultIO.createTupleWriter(
                        QueryResultIO.getWriterFormatForMIMEType(mediaType).orElseThrow(), out));
            } else if (query instanceof GraphQuery construct) {
                construct.evaluate(Rio.createWriter(
                        Rio.getWriterFormatForMIMEType(mediaType).orElseThrow(), out));
            } else if (query instanceof BooleanQuery ask) {
                var format = QueryResultIO.getBooleanWriterFormatForMIMEType(mediaType)
                        .orElse(BooleanQueryResultFormat.TEXT);
                QueryResultIO.writeBoolean(ask.evaluate(), format, out);
            }
        } catch (QueryInterruptedException e) {
            throw ProblemCode.UNAVAILABLE.because("The query ran past the limit of " + timeout.toSeconds() + " s.");
        } finally {
            slots.release();
        }
    }
}
