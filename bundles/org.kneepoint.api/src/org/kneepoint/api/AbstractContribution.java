package org.kneepoint.api;

import java.util.List;

/** Holds a contribution's declaration, so that a subclass is only its algorithm. */
public abstract class AbstractContribution implements Contribution {
    private final String id;
    private final String label;
    private final String description;
    private final List<Parameter> parameters;

    protected AbstractContribution(String id, String label, String description, List<Parameter> parameters) {
        this.id = id;
        this.label = label;
        this.description = description;
        this.parameters = List.copyOf(parameters);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }
}
