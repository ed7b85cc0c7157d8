package org.topicary.alignment.multifaceted;

import java.util.Arrays;

/** Maximum-weight bipartite matching by the Hungarian method (Kuhn, 1955), in cubic time. */
final class Hungarian {
    private static final int FREE = -1;

    private final double[][] weights;
    private final int columns;
    private final double[] rowPrices;
    private final double[] columnPrices;
    /** Has one more place, from which the search for each row's column starts. */
    private final int[] rowOfColumn;

    private Hungarian(double[][] weights) {
        this.weights = weights;
        this.columns = weights[0].length;
        this.rowPrices = new double[weights.length];
        this.columnPrices = new double[columns + 1];
        this.rowOfColumn = new int[columns + 1];
        Arrays.fill(rowOfColumn, FREE);
    }

    /** The column of each row. There must be no more rows than columns. */
    static int[] match(double[][] weights) {
        int[] columnOfRow = new int[weights.length];
        if (weights.length > 0) {
            var search = new Hungarian(weights);
            for (int row = 0; row < weights.length; row++) {
                search.place(row);
            }
            for (int column = 0; column < search.columns; column++) {
                if (search.rowOfColumn[column] != FREE) {
                    columnOfRow[search.rowOfColumn[column]] = column;
                }
            }
        }
        return columnOfRow;
    }

    /** Finds the shortest augmenting path, and moves each row along it. */
    private void place(int row) {
        double[] slack = new double[columns];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] previous = new int[columns];
        boolean[] reached = new boolean[columns + 1];
        int column = columns;
        rowOfColumn[column] = row;
        while (rowOfColumn[column] != FREE) {
            reached[column] = true;
            column = tightest(column, slack, previous, reached);
            reprice(slack[column], slack, reached);
        }
        for (; column != columns; column = previous[column]) {
            rowOfColumn[column] = rowOfColumn[previous[column]];
        }
    }

    private int tightest(int from, double[] slack, int[] previous, boolean[] reached) {
        int row = rowOfColumn[from];
        int tightest = FREE;
        for (int column = 0; column < columns; column++) {
            if (!reached[column]) {
                double cost = -weights[row][column] - rowPrices[row] - columnPrices[column];
                if (cost < slack[column]) {
                    slack[column] = cost;
                    previous[column] = from;
                }
                tightest = tightest == FREE || slack[column] < slack[tightest] ? column : tightest;
            }
        }
        return tightest;
    }

    private void reprice(double step, double[] slack, boolean[] reached) {
        for (int column = 0; column <= columns; column++) {
            if (reached[column]) {
                rowPrices[rowOfColumn[column]] += step;
                columnPrices[column] -= step;
            } else {
                slack[column] -= step;
            }
        }
    }
}
