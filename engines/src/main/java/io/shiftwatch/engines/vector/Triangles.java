package io.shiftwatch.engines.vector;

import java.util.stream.IntStream;

/** Lower triangular matrices, as rows that end at the diagonal. */
public final class Triangles {
    private Triangles() {}

    /** Returns a matrix of zeros. */
    public static double[][] of(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(double[]::new).toArray(double[][]::new);
    }

    /** Returns the inverse of one whose diagonal has no 0. */
    public static double[][] invert(double[][] matrix) {
        double[][] inverse = of(matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            inverse[i][i] = 1 / matrix[i][i];
            for (int k = 0; k < i; k++) {
                for (int j = 0; j <= k; j++) {
                    inverse[i][j] -= inverse[i][i] * matrix[i][k] * inverse[k][j];
                }
            }
        }
        return inverse;
    }

    /** Multiplies a vector by the matrix, in place. */
    public static void apply(double[][] matrix, double[] vector) {
        for (int i = matrix.length - 1; i >= 0; i--) {
            vector[i] = dot(matrix[i], vector, i + 1);
        }
    }

    /** Returns the sum of the products of the first so many entries. */
    public static double dot(double[] a, double[] b, int count) {
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += a[i] * b[i];
        }
        return total;
    }
}
