package org.topicary.sparql.graph;

import org.eclipse.rdf4j.model.Value;

/** The terms of a graph, numbered from zero. */
interface TermDictionary {
    int ABSENT = -1;

    int size();

    Value term(int number);

    /** {@link #ABSENT} where the graph does not have the term. */
    int number(Value term);
}
