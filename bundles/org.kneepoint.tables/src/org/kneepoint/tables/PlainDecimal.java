package org.kneepoint.tables;

import java.util.stream.DoubleStream;

/** The usual cell, which needs no pattern: digits, with at most a minus before them and a point after the first. */
final class PlainDecimal {
    /** Up to this length the digits and their power of ten are exact, so one division rounds rightly. */
    private static final int LONGEST_EXACT = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(LONGEST_EXACT).toArray();

    private PlainDecimal() {}

    private static int firstDigit(String cell) {
        return cell.startsWith("-") ? 1 : 0;
    }

    static boolean is(String cell) {
        int first = firstDigit(cell);
        int mark = cell.indexOf('.');
        for (int i = first; i < cell.length(); i++) {
            if (i != mark && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return cell.length() > first && mark != first;
    }

    static boolean couldBeThousands(String cell) {
        int first = firstDigit(cell);
        int mark = cell.indexOf('.');
        return mark > first && mark - first <= 3 && cell.length() == mark + 4 && cell.charAt(first) != '0';
    }

    static double value(String cell) {
        if (cell.length() > LONGEST_EXACT) {
            return Double.parseDouble(cell);
        }
        int first = firstDigit(cell);
        int mark = cell.indexOf('.');
        long digits = 0;
        for (int i = first; i < cell.length(); i++) {
            digits = i == mark ? digits : 10 * digits + cell.charAt(i) - '0';
        }
        return (first == 0 ? digits : -(double) digits) / POWERS_OF_TEN[mark < 0 ? 0 : cell.length() - mark - 1];
    }
}
