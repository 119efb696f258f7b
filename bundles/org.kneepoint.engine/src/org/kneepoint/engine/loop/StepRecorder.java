package org.kneepoint.engine.loop;

import org.kneepoint.api.weather.Weather;
import org.kneepoint.circuit.stage.Stage;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.StepTrace;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.strings.live.Line;

/** Gives each step an interval of its own, for a run in which each step of the weather is one steady point. */
final class StepRecorder implements Recorder {
    private final StepTrace trace;
    private final double origin;
    private final FeedRun[] feeds;
    private final Bus bus;
    private final Line irradiance;
    private final double[] busSignals = new double[Signal.COUNT];

    StepRecorder(Weather weather, FeedRun[] feeds, Bus bus, Line irradiance) {
        this.feeds = feeds;
        this.bus = bus;
        this.irradiance = irradiance;
        origin = weather.start(0);
        trace = new StepTrace(feeds.length, weather.size());
    }

    @Override
    public Trace trace() {
        return trace;
    }

    @Override
    public void add(double begin, double end, double share, boolean steadyLight) {
        bus.describe(busSignals);
        trace.add(
                origin + begin,
                end - begin,
                irradiance.at(share),
                feeds[0].stage.vOut,
                busSignals[Signal.I_BATTERY.ordinal()]);
        for (int i = 0; i < feeds.length; i++) {
            Stage stage = feeds[i].stage;
            trace.setFeed(
                    i, stage.vIn, stage.iIn, stage.iOut, feeds[i].availablePower(), feeds[i].temperatureAt(share));
        }
    }
}
