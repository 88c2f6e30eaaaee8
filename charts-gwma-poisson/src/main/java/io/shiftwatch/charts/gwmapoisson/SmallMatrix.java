package io.shiftwatch.charts.gwmapoisson;

/** A small, immutable matrix whose columns number a multiple of four. */
final class SmallMatrix {
    /** The entry in a row and column, both counted from 0. */
    interface EntryFormula {
        double at(int row, int column);
    }

    private final double[][] columns;

    SmallMatrix(int rowCount, int columnCount, EntryFormula entries) {
        columns = new double[columnCount][rowCount];
        for (int column = 0; column < columnCount; column++) {
            for (int row = 0; row < rowCount; row++) {
                columns[column][row] = entries.at(row, column);
            }
        }
    }

    /** Adds this matrix times a vector to {@code sum}.  */
    void addProduct(double[] vector, double[] sum) {
        for (int column = 0; column < columns.length; column += 4) {
            double[] a = columns[column];
            double[] b = columns[column + 1];
            double[] c = columns[column + 2];
            double[] d = columns[column + 3];
            double xa = vector[column];
            double xb = vector[column + 1];
            double xc = vector[column + 2];
            double xd = vector[column + 3];
            for (int row = 0; row < sum.length; row++) {
                sum[row] += (a[row] * xa + b[row] * xb) + (c[row] * xc + d[row] * xd);
            }
        }
    }
}
