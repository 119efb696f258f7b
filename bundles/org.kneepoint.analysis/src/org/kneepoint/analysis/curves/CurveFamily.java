package org.kneepoint.analysis.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.SolarArray;

/** An array's curves at every combination of some values. */
public final class CurveFamily {
    private static final int MAX_CURVES = 100_000;
    private static final int LOCUS_POINTS = 60;

    private final String name;
    private final SolarArray array;
    private final DiodeSolver solver;
    private final Map<Variable, List<Double>> values = new EnumMap<>(Variable.class);
    private final List<Curve> curves;

    /** Takes a list of values for each variable that is not to keep its standard or its model's value. */
    public CurveFamily(String name, SolarArray array, DiodeSolver solver, Map<Variable, List<Double>> values) {
        this.name = name;
        this.array = array;
        this.solver = solver;
        this.values.putAll(values);
        this.values.values().removeIf(List::isEmpty);
        if (this.values.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_CURVES) {
            throw new BadInputException("That would be more than " + MAX_CURVES + " curves. Give fewer values.");
        }
        curves = combinations(this.values).stream().map(this::curve).toList();
    }

    private static List<Conditions> combinations(Map<Variable, List<Double>> values) {
        List<Conditions> all = List.of(Conditions.STANDARD);
        for (Map.Entry<Variable, List<Double>> axis : values.entrySet()) {
            all = all.stream()
                    .flatMap(before -> axis.getValue().stream().map(value -> before.with(axis.getKey(), value)))
                    .toList();
        }
        return all;
    }

    private Curve curve(Conditions conditions) {
        return Curve.of(array, conditions, solver);
    }

    public String name() {
        return name;
    }

    /** Returns the curves, with the last variable changing fastest. */
    public List<Curve> curves() {
        return curves;
    }

    /** Returns the variables that have more than one value. */
    public List<Variable> varied() {
        return values.keySet().stream()
                .filter(variable -> valuesOf(variable).size() > 1)
                .toList();
    }

    public List<Double> valuesOf(Variable variable) {
        return values.getOrDefault(variable, List.of());
    }

    /** Returns the maker's points for the light and temperature of any of the curves. */
    public List<DatasheetPoint> datasheet() {
        // Shade moves a curve off the maker's points, and an array of unlike panels has none.
        Optional<EvenArray> even =
                array instanceof PanelArray one && one.shade().scenes().isEmpty()
                        ? Optional.of(one.unshaded())
                        : array.asOneDiode();
        return even.map(EvenArray::datasheet).orElse(List.of()).stream()
                .filter(point -> curves.stream()
                        .map(Curve::conditions)
                        .anyMatch(
                                at -> at.irradiance() == point.irradiance() && at.temperature() == point.temperature()))
                .toList();
    }

    /**
     * Returns the paths of the maximum power point as the first varied quantity runs through its
     * range: one path for each combination of the others. A single curve has none.
     */
    public List<List<Curve>> loci() {
        if (varied().isEmpty() || varied().get(0) == Variable.TIME) {
            return List.of();
        }
        Variable along = varied().get(0);
        double low = Collections.min(valuesOf(along));
        double high = Collections.max(valuesOf(along));
        Map<Variable, List<Double>> others = new EnumMap<>(values);
        others.remove(along);
        List<List<Curve>> loci = new ArrayList<>();
        for (Conditions rest : combinations(others)) {
            List<Curve> locus = new ArrayList<>();
            for (int i = 0; i <= LOCUS_POINTS; i++) {
                // The peak moves fastest at the low end, so the points crowd there.
                double share = Math.pow((double) i / LOCUS_POINTS, 2);
                locus.add(curve(rest.with(along, low + share * (high - low))));
            }
            loci.add(locus);
        }
        return loci;
    }
}
