package org.hearsay.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.hearsay.model.Estimate;

/** Numbers as people read them, the same in every locale. */
public final class Numbers {
    public static final String UNDEFINED = "undefined";

    private Numbers() {}

    /** 36,692 */
    public static String count(long value) {
        return plain(BigDecimal.valueOf(value));
    }

    /** 1 run, 1,000 runs */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Three significant digits, and all of those before the point: 0.0134, 32, 2,387. */
    public static String brief(double value) {
        return rounded(value, 3);
    }

    public static String brief(OptionalDouble value) {
        return value.isPresent() ? brief(value.getAsDouble()) : UNDEFINED;
    }

    /** Two significant digits, which is all that a margin of error deserves. */
    public static String rough(double value) {
        return rounded(value, 2);
    }

    /** 4.21 ± 0.13: the mean with its 95% confidence interval, if it has one. */
    public static String brief(Estimate estimate) {
        OptionalDouble margin = estimate.margin();
        return brief(estimate.mean()) + (margin.isPresent() ? " ± " + rough(margin.getAsDouble()) : "");
    }

    /** 62.1%. Only none is 0%, and only all is 100%. */
    public static String percent(double share) {
        return percent(share, 3);
    }

    /** 62.1% ± 0.9%: the mean with its 95% confidence interval, if it has one. */
    public static String percent(Estimate share) {
        OptionalDouble margin = share.margin();
        return percent(share.mean()) + (margin.isPresent() ? " ± " + percent(margin.getAsDouble(), 2) : "");
    }

    /** 62%, for a sentence. */
    public static String roughPercent(double share) {
        return percent(share, 2);
    }

    private static String percent(double share, int digits) {
        for (int shown = digits; shown <= 6; shown++) {
            String text = rounded(100 * share, shown);
            if (share >= 1 || !"100".equals(text)) {
                return text + "%";
            }
        }
        return "100%";
    }

    /** The shortest text that reads back as the same number, for a command or a setting: 0.5, 1, 1e-30. */
    public static String exact(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return isExtreme(decimal) ? scientific(decimal) : decimal.toPlainString();
    }

    /** All the digits, with commas between thousands, and an exponent only if very large or very small. */
    public static String plain(BigDecimal value) {
        BigDecimal decimal = value.stripTrailingZeros();
        if (isExtreme(decimal)) {
            return scientific(decimal);
        }
        StringBuilder text = new StringBuilder(decimal.toPlainString());
        int point = text.indexOf(".");
        for (int at = (point < 0 ? text.length() : point) - 3; at > (decimal.signum() < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return UNDEFINED;
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        int kept = isExtreme(decimal) ? digits : Math.max(digits, exponent(decimal) + 1);
        return plain(decimal.round(new MathContext(kept)));
    }

    private static boolean isExtreme(BigDecimal value) {
        return value.signum() != 0 && (exponent(value) < -6 || exponent(value) > 14);
    }

    private static String scientific(BigDecimal value) {
        return value.movePointLeft(exponent(value)).stripTrailingZeros().toPlainString() + "e" + exponent(value);
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
