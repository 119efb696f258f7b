package org.kneepoint.strings.network;

/** A function's value and its first two derivatives at one point. It is reused, so that solving allocates little. */
final class Slopes {
    double value;
    double first;
    double second;

    void set(double newValue, double newFirst, double newSecond) {
        value = newValue;
        first = newFirst;
        second = newSecond;
    }

    void subtract(double lessValue, double lessFirst, double lessSecond) {
        set(value - lessValue, first - lessFirst, second - lessSecond);
    }

    void add(Slopes other, double times) {
        set(value + times * other.value, first + times * other.first, second + times * other.second);
    }

    /** Becomes the inverse of a function, which has these slopes at {@code argument}. */
    void invert(Slopes function, double argument) {
        double inverse = 1 / function.first;
        set(argument, inverse, -function.second * inverse * inverse * inverse);
    }
}
