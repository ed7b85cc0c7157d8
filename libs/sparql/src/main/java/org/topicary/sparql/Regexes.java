package org.topicary.sparql;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.vocabulary.FN;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.FunctionCall;
import org.eclipse.rdf4j.query.algebra.Regex;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.ValueExprEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.util.QueryEvaluationUtility;
import org.jspecify.annotations.Nullable;

/**
 * REGEX and REPLACE that can be stopped. Java's matcher cannot be interrupted, so it is given a text that checks the
 * budget whenever it is looked at. A pattern such as {@code (|)(|)(|)...} can backtrack without looking at the text,
 * so an empty lookahead, which asks for the text's length, goes into every group and after every quantifier.
 */
final class Regexes {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final int MAX_PATTERN = 2000;
    private static final String PROBE = "(?=)";
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\\\\Q.*?(?:\\\\E|$)|\\\\[pPxN]\\{[^}]*}|\\\\.|\\[\\^?]?(?:\\\\.|[^]\\\\])*+]|\\(\\?(?:[a-zA-Z-]*\\))?|(\\))|([?*+}][?+]?)");
    private static final String FLAG_LETTERS = "smixq";
    private static final int[] FLAGS = {
        Pattern.DOTALL,
        Pattern.MULTILINE,
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE,
        Pattern.COMMENTS,
        Pattern.LITERAL
    };

    private final QueryBudget budget;
    private final ValueLimit values;
    private volatile @Nullable Compiled last;

    private record Compiled(String source, String flags, Pattern pattern) {}

    private Regexes(QueryBudget budget, ValueLimit values) {
        this.budget = budget;
        this.values = values;
    }

    /** Empty for an expression that is neither of the two. */
    static Optional<QueryValueEvaluationStep> step(
            ValueExpr expression,
            Function<ValueExpr, QueryValueEvaluationStep> compiler,
            QueryBudget budget,
            ValueLimit values) {
        if (expression instanceof Regex regex) {
            var steps = Stream.of(regex.getArg(), regex.getPatternArg(), regex.getFlagsArg())
                    .filter(Objects::nonNull)
                    .map(compiler)
                    .toList();
            var own = new Regexes(budget, values);
            return Optional.of(row -> VALUES.createLiteral(
                    own.matcher(string(steps, 0, row), string(steps, 1, row), string(steps, 2, row))
                            .find()));
        }
        if (expression instanceof FunctionCall call
                && call.getURI().equals(FN.REPLACE.stringValue())
                && call.getArgs().size() >= 3) {
            var steps = call.getArgs().stream().map(compiler).toList();
            var own = new Regexes(budget, values);
            return Optional.of(row -> own.replace(
                    string(steps, 0, row), string(steps, 1, row), string(steps, 2, row), string(steps, 3, row)));
        }
        return Optional.empty();
    }

    private static Literal string(List<QueryValueEvaluationStep> arguments, int place, BindingSet row) {
        Value value = place < arguments.size() ? arguments.get(place).evaluate(row) : VALUES.createLiteral("");
        if (value instanceof Literal literal && QueryEvaluationUtility.isStringLiteral(literal)) {
            return literal;
        }
        throw new ValueExprEvaluationException("A regular expression takes strings");
    }

    private Literal replace(Literal text, Literal pattern, Literal replacement, Literal flags) {
        String with = flags.getLabel().contains("q")
                ? Matcher.quoteReplacement(replacement.getLabel())
                : replacement.getLabel();
        long references = with.chars().filter(character -> character == '$').count();
        values.admitLength(references * text.getLabel().length());
        Matcher matcher = matcher(text, pattern, flags);
        var result = new StringBuilder();
        try {
            while (matcher.find()) {
                matcher.appendReplacement(result, with);
                values.admitLength(result.length());
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ValueExprEvaluationException(e);
        }
        String label = matcher.appendTail(result).toString();
        return text.getLanguage()
                .map(language -> VALUES.createLiteral(label, language))
                .orElseGet(() -> VALUES.createLiteral(label));
    }

    private Matcher matcher(Literal text, Literal pattern, Literal flags) {
        Compiled compiled = last;
        if (compiled == null
                || !compiled.source.equals(pattern.getLabel())
                || !compiled.flags.equals(flags.getLabel())) {
            compiled =
                    new Compiled(pattern.getLabel(), flags.getLabel(), compile(pattern.getLabel(), flags.getLabel()));
            last = compiled;
        }
        // Only with transparent bounds does a lookahead ask for the length.
        return compiled.pattern.matcher(new Watched(text.getLabel(), budget)).useTransparentBounds(true);
    }

    private Pattern compile(String source, String letters) {
        if (source.length() > MAX_PATTERN) {
            throw budget.exceeded("A regular expression is longer than the limit of %,d characters.", MAX_PATTERN);
        }
        try {
            int flags = letters.chars()
                    .map(letter -> FLAGS[FLAG_LETTERS.indexOf(letter)])
                    .reduce(0, (all, flag) -> all | flag);
            return Pattern.compile(letters.contains("q") ? source : withProbes(source), flags);
        } catch (PatternSyntaxException | IndexOutOfBoundsException e) {
            throw new ValueExprEvaluationException(e);
        }
    }

    private static String withProbes(String source) {
        return TOKEN.matcher(source)
                .replaceAll(
                        token -> token.group(1) != null ? PROBE + "$0" : token.group(2) != null ? "$0" + PROBE : "$0");
    }

    private record Watched(String text, QueryBudget budget) implements CharSequence {
        @Override
        public int length() {
            budget.check();
            return text.length();
        }

        @Override
        public char charAt(int index) {
            budget.check();
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
