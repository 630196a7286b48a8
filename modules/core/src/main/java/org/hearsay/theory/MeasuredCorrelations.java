package org.hearsay.theory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hearsay.network.Links;

/** A network's own P(k'|k), as sparse rows. */
final class MeasuredCorrelations implements Correlations {
    private final int[][] classes;
    private final double[][] shares;

    private MeasuredCorrelations(int[][] classes, double[][] shares) {
        this.classes = classes;
        this.shares = shares;
    }

    /** Counts into a dense table first. That is small: n distinct degrees take at least n²/2 link ends. */
    static MeasuredCorrelations of(Links links, int[] degrees) {
        int[] classOfNode = new int[links.nodeCount()];
        Arrays.setAll(classOfNode, node -> Arrays.binarySearch(degrees, links.degree(node)));
        int[][] ends = new int[degrees.length][degrees.length];
        for (int node = 0; node < classOfNode.length; node++) {
            int[] row = ends[classOfNode[node]];
            for (int link = links.start(node); link < links.end(node); link++) {
                row[classOfNode[links.target(link)]]++;
            }
        }
        int[][] classes = new int[degrees.length][];
        double[][] shares = new double[degrees.length][];
        for (int c = 0; c < degrees.length; c++) {
            int[] row = ends[c];
            double total = Arrays.stream(row).sum();
            classes[c] = IntStream.range(0, row.length)
                    .filter(other -> row[other] > 0)
                    .toArray();
            shares[c] = Arrays.stream(classes[c])
                    .mapToDouble(other -> row[other] / total)
                    .toArray();
        }
        return new MeasuredCorrelations(classes, shares);
    }

    @Override
    public IntStream neighbourClasses(int degreeClass) {
        return Arrays.stream(classes[degreeClass]);
    }

    @Override
    public double share(int degreeClass, int neighbourClass) {
        int entry = Arrays.binarySearch(classes[degreeClass], neighbourClass);
        return entry < 0 ? 0 : shares[degreeClass][entry];
    }

    @Override
    public void average(double[] first, double[] second, double[] firstMeans, double[] secondMeans) {
        for (int c = 0; c < classes.length; c++) {
            int[] others = classes[c];
            double[] row = shares[c];
            double firstMean = 0;
            double secondMean = 0;
            for (int entry = 0; entry < others.length; entry++) {
                firstMean += row[entry] * first[others[entry]];
                secondMean += row[entry] * second[others[entry]];
            }
            firstMeans[c] = firstMean;
            secondMeans[c] = secondMean;
        }
    }
}
