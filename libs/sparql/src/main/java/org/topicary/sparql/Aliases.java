package org.topicary.sparql;

import java.util.Map;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;

/** Lets a pattern name a resource by an IRI that it had elsewhere or earlier. As the object of {@code owl:sameAs}, that IRI means itself. */
final class Aliases extends AbstractQueryModelVisitor<RuntimeException> {
    private final Map<IRI, IRI> aliases;

    Aliases(Map<IRI, IRI> aliases) {
        this.aliases = aliases;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void meet(Var term) {
        IRI current = term.getValue() instanceof IRI iri ? aliases.get(iri) : null;
        boolean stated = term.getParentNode() instanceof StatementPattern pattern
                && pattern.getObjectVar() == term
                && OWL.SAMEAS.equals(pattern.getPredicateVar().getValue());
        if (current != null && !stated) {
            term.replaceWith(new Var(term.getName() + "_alias", current, true, true));
        }
    }
}
