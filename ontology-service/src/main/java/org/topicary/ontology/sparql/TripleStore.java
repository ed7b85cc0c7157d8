package org.topicary.ontology.sparql;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.release.ReleaseContents;
import org.topicary.platform.release.ReleaseFollower;

/** The current releases in RDF4J, each in a named graph. One transaction swaps a release for the next. */
@Singleton
class TripleStore implements ReleaseFollower {
    private final ReleaseContents contents;
    private final SailRepository repository;
    private final Map<String, IRI> graphs = new HashMap<>();

    TripleStore(ReleaseContents contents) {
        this.contents = contents;
        var store = new MemoryStore();
        store.setFederatedServiceResolver(address -> {
            throw ProblemCode.INVALID_INPUT.because("SERVICE is not allowed: this endpoint contacts no other.");
        });
        repository = new SailRepository(store);
        repository.init();
    }

    RepositoryConnection connect() {
        return repository.getConnection();
    }

    @Override
    public void takeUp(Release release) {
        IRI graph = Values.iri("urn:topicary:release:" + release.scheme() + ":" + release.version());
        IRI replaced = graphs.get(release.scheme());
        try (RepositoryConnection connection = connect()) {
            connection.begin(IsolationLevels.SNAPSHOT_READ);
            if (replaced != null) {
                connection.clear(replaced);
            }
            contents.read(release, statement -> connection.add(statement, graph));
            connection.commit();
        }
        graphs.put(release.scheme(), graph);
    }

    @PreDestroy
    void close() {
        repository.shutDown();
    }
}
