package org.kneepoint.strings.array;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.strings.array.Shade.Exposure;
import org.kneepoint.strings.network.CellLaw;
import org.kneepoint.strings.network.Element;

/** Wires up a panel component's cells under some light. Panels and cells that get the same are built once. */
final class NetworkBuilder {
    private final PanelArray array;
    private final PanelArray.Build build;
    private final Shade shade;
    private final double irradiance;
    private final double temperature;
    private final int columnsPerSubstring;
    private final int rowsPerHalf;
    private final Set<Integer> singledOut;
    private final Map<Exposure, CellLaw> laws = new HashMap<>();

    NetworkBuilder(PanelArray array, SolarArray.Light light) {
        this.array = array;
        build = array.build();
        shade = array.shade().during(light.periods());
        irradiance = light.irradiance();
        temperature = light.temperature().applyAsDouble(array);
        columnsPerSubstring = build.grid().columnsPerSubstring();
        rowsPerHalf = build.grid().cells() / build.grid().substrings() / columnsPerSubstring;
        singledOut = shade.singledOut();
    }

    Element array() {
        Set<Integer> strings =
                singledOut.stream().map(module -> (module - 1) / array.series()).collect(Collectors.toSet());
        return Element.parallel(members(0, array.parallel(), strings, this::string));
    }

    private Element string(int index) {
        return Element.series(members(index * array.series() + 1, array.series(), singledOut, this::module));
    }

    /** Builds the special ones among some numbered parts each alone, and the first of the others for all of them. */
    private static List<Element> members(int first, int count, Set<Integer> special, IntFunction<Element> builder) {
        List<Element> members = new ArrayList<>();
        special.stream()
                .filter(number -> number >= first && number < first + count)
                .sorted()
                .forEach(number -> members.add(builder.apply(number)));
        int others = count - members.size();
        IntStream.range(first, first + count)
                .filter(number -> !special.contains(number))
                .findFirst()
                .ifPresent(number -> members.add(builder.apply(number).times(others)));
        return members;
    }

    private Element module(int number) {
        int substrings = build.grid().substrings();
        Exposure[][] cells = shade.exposures(
                number,
                columnsPerSubstring * substrings,
                rowsPerHalf * build.grid().halves());
        Map<List<Map<Exposure, Integer>>, List<Integer>> alike = new LinkedHashMap<>();
        for (int s = 0; s < substrings; s++) {
            int substring = s;
            alike.computeIfAbsent(
                            IntStream.range(0, build.grid().halves())
                                    .mapToObj(half -> counts(cells, substring, half))
                                    .toList(),
                            key -> new ArrayList<>())
                    .add(s);
        }
        List<Element> members = new ArrayList<>();
        alike.forEach((halves, indices) -> {
            Element substring = substring(halves, cells, number, indices.get(0));
            indices.forEach(index -> substring.tagged(new Place(array, number, index + 1, "")));
            members.add(substring.times(indices.size()));
        });
        return build.substringsInParallel() ? Element.parallel(members) : Element.series(members);
    }

    private Map<Exposure, Integer> counts(Exposure[][] cells, int substring, int half) {
        Map<Exposure, Integer> counts = new LinkedHashMap<>();
        for (int column = substring * columnsPerSubstring; column < (substring + 1) * columnsPerSubstring; column++) {
            for (int row = half * rowsPerHalf; row < (half + 1) * rowsPerHalf; row++) {
                counts.merge(cells[column][row], 1, Integer::sum);
            }
        }
        return counts;
    }

    private Element substring(List<Map<Exposure, Integer>> halves, Exposure[][] cells, int module, int index) {
        boolean alike = halves.stream().allMatch(halves.get(0)::equals);
        List<Element> strands = new ArrayList<>();
        for (int half = 0; half < (alike ? 1 : halves.size()); half++) {
            strands.add(strand(new HashMap<>(halves.get(half)), cells, module, index, half)
                    .times(alike ? halves.size() : 1));
        }
        Element joined = halves.size() == 1 ? strands.get(0) : Element.parallel(strands);
        return build.bypassDrop().isPresent()
                ? joined.bypassed(build.bypassDrop().getAsDouble())
                : joined;
    }

    /** The first cell of each exposure stands for the others. */
    private Element strand(Map<Exposure, Integer> unbuilt, Exposure[][] cells, int module, int substring, int half) {
        List<Element> members = new ArrayList<>();
        for (int column = substring * columnsPerSubstring; !unbuilt.isEmpty(); column++) {
            for (int row = half * rowsPerHalf; row < (half + 1) * rowsPerHalf; row++) {
                Exposure exposure = cells[column][row];
                Integer count = unbuilt.get(exposure);
                if (count != null) {
                    unbuilt.remove(exposure);
                    members.add(Element.cell(laws.computeIfAbsent(exposure, this::law))
                            .times(count)
                            .tagged(new Place(array, module, substring + 1, CellGrid.name(column, row))));
                }
            }
        }
        return Element.series(members);
    }

    private CellLaw law(Exposure exposure) {
        double celsius = Thermal.withinModels(temperature + exposure.warmer());
        Panel panel = array.panel();
        Diode lit = panel.diode(CellLight.of(irradiance, exposure.light()), celsius);
        // In total darkness the array must give nothing at all.
        Diode diode = irradiance > 0
                ? lit
                : new Diode(0, lit.saturationCurrent(), lit.resistanceSeries(), lit.resistanceShunt(), lit.nNsVth());
        CellLaw cell = new CellLaw(diode, panel.extraTerms(celsius), CellLaw.Breakdown.NONE)
                .scaled(1d / build.grid().cells(), 1d / build.grid().halves());
        return new CellLaw(cell.diode(), cell.extra(), build.breakdown());
    }
}
