package org.hearsay.network;

import java.util.Arrays;

/**
 * Numbers ids in order of first appearance. They share one text buffer, at about 20 bytes a node where a map of
 * strings takes 100, which would be most of the heap of a large network.
 */
final class NodeIds {
    static final int ABSENT = -1;

    private static final int MOST_DIGITS = 8;
    private static final int MOST_VALUES_A_NODE = 8;

    private final StringBuilder text = new StringBuilder();
    private int[] starts = new int[17];
    /** Open addressing. A slot holds the id's hash in its high half and its number plus one in its low half. */
    private long[] slots = new long[32];

    /**
     * For ids that are small whole numbers, as most are, the node's number plus one, if it has been asked for. That is
     * one trip to main memory, where the slots and the text take three.
     */
    private int[] byValue = {};

    private int count;

    int count() {
        return count;
    }

    String get(int node) {
        return text.substring(starts[node], starts[node + 1]);
    }

    int find(CharSequence id) {
        return (int) slots[slotOf(id, hash(id))] - 1;
    }

    int findOrAdd(CharSequence id) {
        int value = valueOf(id);
        if (value >= byValue.length && value / MOST_VALUES_A_NODE < count) {
            byValue = Arrays.copyOf(byValue, value + value / 2 + 1);
        }
        if (value < 0 || value >= byValue.length) {
            return findOrAddText(id);
        }
        if (byValue[value] == 0) {
            byValue[value] = findOrAddText(id) + 1;
        }
        return byValue[value] - 1;
    }

    /** Frees what only adding needs. */
    void trim() {
        byValue = new int[0];
    }

    /** The number that the id spells in its only plain way, so not "007", or -1. */
    private static int valueOf(CharSequence id) {
        if (id.length() == 0 || id.length() > MOST_DIGITS || id.length() > 1 && id.charAt(0) == '0') {
            return -1;
        }
        int value = 0;
        for (int i = 0; i < id.length(); i++) {
            int digit = id.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    private int findOrAddText(CharSequence id) {
        int hash = hash(id);
        int slot = slotOf(id, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, count + count / 2 + 1);
        }
        starts[++count] = text.append(id).length();
        slots[slot] = (long) hash << 32 | count;
        if (count > slots.length / 4 * 3) {
            growSlots();
        }
        return count - 1;
    }

    private int slotOf(CharSequence id, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        while (slots[slot] != 0 && !((int) (slots[slot] >>> 32) == hash && matches((int) slots[slot] - 1, id))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean matches(int node, CharSequence id) {
        int start = starts[node];
        if (starts[node + 1] - start != id.length()) {
            return false;
        }
        for (int i = 0; i < id.length(); i++) {
            if (text.charAt(start + i) != id.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private void growSlots() {
        long[] old = slots;
        slots = new long[old.length * 2];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }

    /** String's own hash puts consecutive numbers in consecutive slots, where linear probing would pile them up. */
    private static int hash(CharSequence id) {
        long hash = 0;
        for (int i = 0; i < id.length(); i++) {
            hash = (hash + id.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        return (int) hash;
    }
}
