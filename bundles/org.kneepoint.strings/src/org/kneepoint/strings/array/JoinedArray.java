package org.kneepoint.strings.array;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.kneepoint.strings.network.Element;

/** Arrays that wires put in series or in parallel. They may be unlike. */
public record JoinedArray(boolean inSeries, List<SolarArray> members) implements SolarArray {
    @Override
    public List<PanelArray> components() {
        return members.stream().flatMap(member -> member.components().stream()).toList();
    }

    @Override
    public Optional<EvenArray> asOneDiode() {
        Optional<EvenArray> whole = members.get(0).asOneDiode();
        for (SolarArray member : members.subList(1, members.size())) {
            whole = whole.flatMap(sum -> member.asOneDiode().flatMap(next -> sum.joined(next, inSeries)));
        }
        return whole;
    }

    @Override
    public Element network(Light light) {
        List<Element> parts =
                members.stream().map(member -> member.network(light)).toList();
        return inSeries ? Element.series(parts) : Element.parallel(parts);
    }

    @Override
    public double floorVoltage() {
        DoubleStream floors = members.stream().mapToDouble(SolarArray::floorVoltage);
        return inSeries ? floors.sum() : floors.max().orElseThrow();
    }

    @Override
    public double ratedPhotocurrent() {
        DoubleStream currents = members.stream().mapToDouble(SolarArray::ratedPhotocurrent);
        return inSeries ? currents.max().orElseThrow() : currents.sum();
    }

    @Override
    public SolarArray map(UnaryOperator<PanelArray> exchange) {
        return new JoinedArray(
                inSeries, members.stream().map(member -> member.map(exchange)).toList());
    }
}
