package org.topicary.tagging.rank;

import java.io.IOException;
import java.util.List;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;

/**
 * A correction of log-odds, which is piecewise linear. Nearly all candidates are unlikely, so they
 * decide a plain Platt scaling, while users rely on the scores of the others. And where indexers often leave out even an
 * obvious topic, no straight line keeps the highest scores from being too sure.
 *
 * @param bend what the slope gains above even odds
 * @param upperBend what it gains again above a score of 0.73
 */
public record CalibrationCurve(float intercept, float slope, float bend, float upperBend) {
    static final CalibrationCurve IDENTITY = new CalibrationCurve(0, 1, 0, 0);

    /** The log-odds of a score of 0.15. */
    private static final double LIKELY = -1.73;

    private static final int LEAST_EXAMPLES = 500;
    /** A flatter part would give ties, once scores are rounded. */
    private static final double LEAST_SLOPE = 0.2;

    /** Fits it to the likely ones among predictions that are true on the whole. Too few of those change nothing. */
    static CalibrationCurve fit(List<Prediction> predictions) {
        List<LogisticRegression.Example> likely = predictions.stream()
                .filter(each -> each.logOdds() >= LIKELY)
                .map(each -> new LogisticRegression.Example(
                        new double[] {1, each.logOdds(), Math.max(0, each.logOdds()), Math.max(0, each.logOdds() - 1)},
                        each.judged().right(),
                        1))
                .toList();
        if (likely.size() < LEAST_EXAMPLES) {
            return IDENTITY;
        }
        double[] fitted = new LogisticRegression(0.1, 0, 0.1).fit(likely);
        double middle = fitted[1] + fitted[2];
        return Math.min(fitted[1], middle) < LEAST_SLOPE
                ? IDENTITY
                : new CalibrationCurve((float) fitted[0], (float) fitted[1], (float) fitted[2], (float)
                        Math.max(fitted[3], LEAST_SLOPE - middle));
    }

    double apply(double logOdds) {
        return intercept + slope * logOdds + bend * Math.max(0, logOdds) + upperBend * Math.max(0, logOdds - 1);
    }

    void write(Output out) throws IOException {
        out.floats(intercept, slope, bend, upperBend);
    }

    /** A model of the first format has none. */
    static CalibrationCurve read(Input in) throws IOException {
        if (in.format() == 1) {
            return IDENTITY;
        }
        float[] values = in.floats(4);
        return new CalibrationCurve(values[0], values[1], values[2], values[3]);
    }
}
