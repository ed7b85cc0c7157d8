package org.topicary.sparql;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.rdf4j.collection.factory.api.BindingSetKey;
import org.eclipse.rdf4j.collection.factory.impl.DefaultCollectionFactory;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.Binding;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.MutableBindingSet;
import org.jspecify.annotations.Nullable;

/**
 * The memory that one operator holds, by estimate. RDF4J asks a factory for the sets of DISTINCT, paths and groups, and
 * closes it when it is done with them; these sets charge for what goes in.
 */
final class OperatorMemory extends DefaultCollectionFactory {
    private static final int ENTRY_BYTES = 64;

    private final QueryBudget budget;
    private final LongSupplier groupBytes;
    private long held;

    OperatorMemory(QueryBudget budget, LongSupplier groupBytes) {
        this.budget = budget;
        this.groupBytes = groupBytes;
    }

    /** Counts a literal's text even where it is shared with the store, as a computed one looks no different. */
    static long size(@Nullable Value value) {
        return value instanceof Literal literal
                ? ENTRY_BYTES + 2L * literal.getLabel().length()
                : value == null ? 0 : Long.BYTES + (long) value.stringValue().length();
    }

    static long size(BindingSet row) {
        long bytes = 2 * ENTRY_BYTES;
        for (Binding binding : row) {
            bytes += size(binding.getValue());
        }
        return bytes;
    }

    void take(long bytes) {
        held += bytes;
        budget.take(bytes);
    }

    @Override
    public void close() {
        budget.give(held);
        held = 0;
    }

    @Override
    public <T> Set<T> createSet() {
        return new Charged<>();
    }

    @Override
    public Set<Value> createValueSet() {
        return createSet();
    }

    @Override
    public Set<BindingSet> createSetOfBindingSets(
            Supplier<MutableBindingSet> create,
            Function<String, Predicate<BindingSet>> has,
            Function<String, Function<BindingSet, Value>> get,
            Function<String, BiConsumer<Value, MutableBindingSet>> set) {
        return createSet();
    }

    @Override
    public <E> Map<BindingSetKey, E> createGroupByMap() {
        return new LinkedHashMap<>() {
            @Override
            public E put(BindingSetKey key, E group) {
                take(groupBytes.getAsLong());
                return super.put(key, group);
            }
        };
    }

    private final class Charged<T> extends HashSet<T> {

        @Override
        public boolean add(T element) {
            boolean added = super.add(element);
            if (added) {
                take(ENTRY_BYTES
                        + (element instanceof BindingSet row
                                ? OperatorMemory.size(row)
                                : element instanceof Value value ? OperatorMemory.size(value) : 0));
            }
            return added;
        }
    }
}
