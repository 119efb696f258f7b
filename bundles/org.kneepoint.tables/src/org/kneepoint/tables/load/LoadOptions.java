package org.kneepoint.tables.load;

import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.time.TimeOptions;

/** What a user may say of a load's table. */
public final class LoadOptions {
    static final String EACH_STEP = "each-step";
    static final String RUNNING = "running-total";

    public static final Parameter COLUMN =
            Options.column("load", "Load", "Several are added up if you join them with +.");
    public static final Parameter UNIT = Options.choice(
            "unit",
            "Load in",
            "A level is a multiple of what the load draws.",
            List.of("W", "kW", "Wh", "kWh", "A", "mA", "Ah", "level", "%"));
    public static final Parameter ENERGY = Options.choice(
            "energy", "Energy is", "What each step took, or a meter's count.", List.of(EACH_STEP, RUNNING));
    public static final Parameter VOLTAGE_COLUMN = Options.column("voltage", "Voltage", "It turns amperes into watts.");

    public static final List<Parameter> ALL = Stream.concat(
                    Stream.of(COLUMN, UNIT, ENERGY, VOLTAGE_COLUMN), TimeOptions.ALL.stream())
            .toList();

    private LoadOptions() {}
}
