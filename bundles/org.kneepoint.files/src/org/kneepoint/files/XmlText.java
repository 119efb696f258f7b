package org.kneepoint.files;

import java.util.regex.Pattern;

/** XML cannot hold most control characters, even escaped, and a user's name for something may. */
public final class XmlText {
    private static final Pattern ILLEGAL = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]");

    private XmlText() {}

    /** Returns the text with a space for each. */
    public static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll(" ");
    }
}
