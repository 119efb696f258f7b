package org.kneepoint.api;

import java.util.List;

/**
 * Something a bundle adds to Kneepoint: a panel model, a converter, a weather reader.
 *
 * <p>Register it under the interface that extends this one, as a Declarative Service and in
 * {@code META-INF/services}. One instance serves every thread, so it must hold no state.
 */
public interface Contribution {
    /** Returns the name that design files and commands use. It must never change. */
    String id();

    /** Returns the name shown to users. */
    String label();

    /** Returns one sentence that helps a user choose. */
    String description();

    /** Returns the parameters, from which forms, {@code --set}, validation and the reference are made. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /**
     * Returns text that changes whenever anything outside this contribution's own jar changes its results. Stored
     * results are reused only while both stay the same.
     */
    default String version() {
        return "";
    }
}
