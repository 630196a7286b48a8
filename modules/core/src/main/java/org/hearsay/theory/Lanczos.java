package org.hearsay.theory;

import java.util.Arrays;
import org.hearsay.Work;

/**
 * The largest eigenvalue of a symmetric matrix without negative entries, by the Lanczos method in three vectors.
 *
 * <p>Unlike the power method, it is not confused by the mirror eigenvalue of a bipartite graph, and needs only the
 * square root as many products where the next eigenvalue is close, as in paths and grids. The vectors lose their
 * orthogonality as it converges, which repeats eigenvalues but does not move the largest.
 */
final class Lanczos {
    /** A matrix, known only by its product with a vector. */
    @FunctionalInterface
    interface Matrix {
        void multiply(double[] vector, double[] product);
    }

    private Lanczos() {}

    /** The start is used up. It must be positive in every row that is not empty, so that no component is missed. */
    static double largestEigenvalue(Matrix matrix, double[] start, Work work) {
        double[] previous = new double[start.length];
        double[] current = start;
        double[] next = new double[start.length];
        divide(current, Math.sqrt(dot(current, current)));
        double[] diagonal = new double[16];
        double[] beside = new double[diagonal.length + 1];
        double estimate = 0;
        int checkAt = 4;
        for (int size = 1; ; size++) {
            work.checkCancelled();
            if (size > diagonal.length) {
                diagonal = Arrays.copyOf(diagonal, 2 * size);
                beside = Arrays.copyOf(beside, 2 * size + 1);
            }
            matrix.multiply(current, next);
            subtract(next, beside[size - 1], previous);
            diagonal[size - 1] = dot(next, current);
            subtract(next, diagonal[size - 1], current);
            beside[size] = Math.sqrt(dot(next, next));
            boolean exhausted = beside[size] <= 1e-13 * diagonal[0];
            if (exhausted || size == checkAt) {
                double better = largestOfTridiagonal(diagonal, beside, size);
                // The bar drops as the products mount, or a long strip would take minutes over its ninth digit.
                if (exhausted || better - estimate <= 2e-13 * size * size * better) {
                    return better;
                }
                estimate = better;
                checkAt += Math.max(3, size / 4);
            }
            divide(next, beside[size]);
            double[] spare = previous;
            previous = current;
            current = next;
            next = spare;
        }
    }

    /** Bisects: a number is above every eigenvalue exactly if the matrix less that number has negative pivots. */
    private static double largestOfTridiagonal(double[] diagonal, double[] beside, int size) {
        double low = diagonal[0];
        double high = low;
        for (int row = 0; row < size; row++) {
            high = Math.max(high, diagonal[row] + beside[row] + beside[row + 1]);
        }
        while (high - low > 2 * Math.ulp(high)) {
            double middle = (low + high) / 2;
            double pivot = -1;
            for (int row = 0; row < size && pivot < 0; row++) {
                pivot = diagonal[row] - middle - beside[row] * beside[row] / pivot;
            }
            if (pivot < 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int row = 0; row < one.length; row++) {
            sum += one[row] * other[row];
        }
        return sum;
    }

    private static void subtract(double[] from, double multiple, double[] vector) {
        for (int row = 0; row < from.length; row++) {
            from[row] -= multiple * vector[row];
        }
    }

    private static void divide(double[] vector, double divisor) {
        for (int row = 0; row < vector.length; row++) {
            vector[row] /= divisor;
        }
    }
}
