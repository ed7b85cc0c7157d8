package org.topicary.sparql;

import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.base.CoreDatatype;

/**
 * Keeps single values small. Thirty CONCATs or multiplications of a value with itself would fill the heap, or take
 * hours inside one call that nothing can interrupt.
 */
final class ValueLimit {
    private static final int MAX_CHARACTERS = 100_000;
    private static final int MAX_DIGITS = 1000;

    private final QueryBudget budget;
    private final long maxCharacters;

    /** Even if every node of the query held a value of the greatest length, they would fit the budget. */
    ValueLimit(QueryBudget budget, int nodes) {
        this.budget = budget;
        this.maxCharacters = Math.min(MAX_CHARACTERS, budget.maxBytes() / 4 / nodes);
    }

    Value admit(Value value) {
        if (value != null) {
            admitLength(value.stringValue().length());
        }
        if (value instanceof Literal literal && isHugeNumber(literal)) {
            throw budget.exceeded("A number in the query has more than the limit of %,d digits.", MAX_DIGITS);
        }
        return value;
    }

    void admitLength(long characters) {
        if (characters > maxCharacters) {
            throw budget.exceeded(
                    "An expression handles a value longer than the limit of %,d characters.", maxCharacters);
        }
    }

    /** A decimal has no exponent, but RDF4J would take one and write the zeros out. */
    private static boolean isHugeNumber(Literal literal) {
        return literal.getCoreDatatype() instanceof CoreDatatype.XSD type
                && (type.isNumericDatatype() || type.isCalendarDatatype() || type.isDurationDatatype())
                && (literal.getLabel().length() > MAX_DIGITS
                        || (type.isDecimalDatatype() && hasLargeExponent(literal.getLabel())));
    }

    private static boolean hasLargeExponent(String number) {
        int exponent = Math.max(number.indexOf('e'), number.indexOf('E'));
        return exponent >= 0 && number.length() - exponent > "e-99".length();
    }
}
