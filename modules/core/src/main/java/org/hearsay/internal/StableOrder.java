package org.hearsay.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sorts whole numbers by a value of each; equals keep their order. It is a radix sort, since a sort cannot be cancelled
 * and with boxes and a comparator a million items take seconds.
 */
public final class StableOrder {
    private static final int DIGITS = 1 << Byte.SIZE;

    private int[] items;
    private long[] keys;
    private int[] spareItems;
    private long[] spareKeys;

    private StableOrder(int[] items, IntToDoubleFunction value) {
        this.items = items;
        keys = new long[items.length];
        Arrays.setAll(keys, place -> keyOf(value.applyAsDouble(items[place])));
        spareItems = new int[items.length];
        spareKeys = new long[items.length];
    }

    public static IntStream rising(IntStream items, IntToDoubleFunction value) {
        StableOrder order = new StableOrder(items.toArray(), value);
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            order.sortByDigit(shift);
        }
        return IntStream.of(order.items);
    }

    public static IntStream falling(IntStream items, IntToDoubleFunction value) {
        return rising(items, item -> -value.applyAsDouble(item));
    }

    /** Read without a sign, the keys are in the order of {@link Double#compare}. */
    private static long keyOf(double value) {
        long bits = Double.doubleToLongBits(value);
        return bits < 0 ? ~bits : bits | Long.MIN_VALUE;
    }

    private void sortByDigit(int shift) {
        int[] from = items;
        long[] fromKeys = keys;
        items = spareItems;
        keys = spareKeys;
        int[] next = new int[DIGITS + 1];
        for (long key : fromKeys) {
            next[digit(key, shift) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            next[digit] += next[digit - 1];
        }
        for (int place = 0; place < from.length; place++) {
            int to = next[digit(fromKeys[place], shift)]++;
            items[to] = from[place];
            keys[to] = fromKeys[place];
        }
        spareItems = from;
        spareKeys = fromKeys;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & DIGITS - 1;
    }
}
