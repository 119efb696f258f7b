package org.kneepoint.weather.read;

/** What a row's time says of the step that its values cover. */
enum Stamps {
    BEGINNING,
    END,
    /** The values were taken at that instant, and stand for the step that holds it. */
    INSTANT
}
