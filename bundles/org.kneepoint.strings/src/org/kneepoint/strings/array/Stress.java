package org.kneepoint.strings.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.kneepoint.strings.network.Element;
import org.kneepoint.strings.network.IvCurve;

/**
 * What a point of its curve does to an array.
 *
 * @param bypassing the substrings whose diodes conduct
 * @param hottest the cell that turns the most electrical power into heat, if any does
 * @param hottestWatts that power
 */
public record Stress(List<Place> bypassing, Optional<Place> hottest, double hottestWatts) {
    public static final Stress NONE = new Stress(List.of(), Optional.empty(), 0);

    public static Stress at(IvCurve curve, Element.Point point) {
        List<Place> bypassing = new ArrayList<>();
        TreeMap<Double, Place> heated = new TreeMap<>();
        curve.inspect(point, (tag, state, conducts) -> {
            if (tag instanceof Place place && conducts) {
                bypassing.add(place);
            } else if (tag instanceof Place place && !place.cell().isEmpty() && state.power() < -1e-9) {
                heated.putIfAbsent(-state.power(), place);
            }
        });
        return heated.isEmpty()
                ? new Stress(List.copyOf(bypassing), Optional.empty(), 0)
                : new Stress(
                        List.copyOf(bypassing), Optional.of(heated.lastEntry().getValue()), heated.lastKey());
    }
}
