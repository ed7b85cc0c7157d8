package org.topicary.sparql.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;

/** Terms in memory, numbered as they are first seen. */
final class HeapTerms implements TermDictionary {
    private final List<Value> terms = new ArrayList<>();
    private final Map<Value, Integer> numbers = new HashMap<>();

    int add(Value term) {
        Integer known = numbers.get(term);
        if (known != null) {
            return known;
        }
        numbers.put(term, terms.size());
        terms.add(term);
        return terms.size() - 1;
    }

    @Override
    public int size() {
        return terms.size();
    }

    @Override
    public Value term(int number) {
        return terms.get(number);
    }

    @Override
    public int number(Value term) {
        return numbers.getOrDefault(term, ABSENT);
    }
}
