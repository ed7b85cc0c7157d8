package org.topicary.gateway.graphql.engine;

import static java.util.Objects.requireNonNull;

import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the text of a query says of its size, with its fragments spread out. Introspection does not count: graphql-java
 * bounds that itself.
 */
record QuerySize(int depth, long fields) {
    private static final QuerySize NONE = new QuerySize(0, 0);

    static QuerySize of(SelectionSet selections, Map<String, FragmentDefinition> fragments) {
        return new Measure(fragments, new HashMap<>()).of(selections);
    }

    /** Fragments that spread each other twice would overflow a plain sum. */
    private QuerySize beside(QuerySize other) {
        return new QuerySize(Math.max(depth, other.depth), Math.min(fields + other.fields, Integer.MAX_VALUE));
    }

    /** Each fragment is measured once. */
    private record Measure(Map<String, FragmentDefinition> fragments, Map<String, QuerySize> measured) {
        QuerySize of(@Nullable SelectionSet selections) {
            return selections == null
                    ? NONE
                    : selections.getSelections().stream().map(this::of).reduce(NONE, QuerySize::beside);
        }

        private QuerySize of(Selection<?> selection) {
            if (selection instanceof Field field) {
                QuerySize below = field.getName().startsWith("__") ? NONE : of(field.getSelectionSet());
                return new QuerySize(below.depth + 1, below.fields + 1);
            }
            if (selection instanceof InlineFragment inline) {
                return of(inline.getSelectionSet());
            }
            String name = ((FragmentSpread) selection).getName();
            QuerySize size = measured.get(name);
            if (size == null) {
                size = of(requireNonNull(fragments.get(name)).getSelectionSet());
                measured.put(name, size);
            }
            return size;
        }
    }
}
