package org.hearsay.report.page;

/** A named value, such as "Links" and "16,064". */
public final class Fact {
    private final String name;
    private final String value;

    private Fact(String name, String value) {
        this.name = name;
        this.value = value;
    }

    public static Fact of(String name, String value) {
        return new Fact(name, value);
    }

    public String name() {
        return name;
    }

    public String value() {
        return value;
    }
}
