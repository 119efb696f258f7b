package org.kneepoint.ui.panels.shade;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kneepoint.analysis.curves.CurveFamily;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.model.Component;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.CurveReport;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Patch;
import org.kneepoint.strings.array.Period;
import org.kneepoint.strings.array.Shade;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.array.Stress;
import org.kneepoint.strings.network.Element;
import org.kneepoint.strings.network.IvCurve;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Banner;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** The brush, the picture and the curve at 1000 W/m² and 25 °C, for the shade of one period with that which is always there. */
final class ShadePage {
    private static final String ALWAYS = "always";
    private static final Parameter LIGHT = Parameter.number("light", "Light", "%", Range.between(0, 200), "");
    private static final Parameter WARMER = Parameter.number("warmer", "Warmer", "K", Range.between(-100, 150), "");

    private final DesignDocument document;
    private final Banner banner;
    private final Label note;
    private final Composite body;
    private final Combo when;
    private final Text light;
    private final Text warmer;
    private final Label status;
    private final ShadeCanvas picture;
    private final ChartCanvas chart;
    private Optional<Component> panel = Optional.empty();
    private Optional<IvCurve> curve = Optional.empty();
    private int newest;

    ShadePage(Composite parent, DesignDocument document) {
        this.document = document;
        note = Widgets.note(parent, "Add a panel, and paint shade on it here.");
        body = Widgets.panel(parent, 1);
        Composite bar = Widgets.bar(body, 10);
        new Label(bar, SWT.NONE).setText("When");
        when = Widgets.named("When", new Combo(bar, SWT.DROP_DOWN));
        when.setText(ALWAYS);
        when.setToolTipText("Type 08:00-10:30 for every day, or 10 min-20 min for once, and then paint.");
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(when);
        light = field(bar, LIGHT, "20");
        warmer = field(bar, WARMER, "0");
        Widgets.button(bar, "Clear", this::clear);
        Look.as(
                Look.Role.MUTED,
                Widgets.paragraph(bar, "Drag over cells to paint, and with the right button to erase."));
        banner = new Banner(body);
        Composite halves = Widgets.panel(body, 2);
        picture = new ShadeCanvas(halves, this::paint);
        chart = new ChartCanvas(halves, "Shade chart", this::inspect);
        status = Widgets.named("Shade status", Widgets.paragraph(Widgets.bar(body, 1), ""));
        when.addModifyListener(event -> redraw());
        document.listen(parent, EnumSet.of(Change.DESIGN, Change.SELECTION), this::update);
    }

    private static Text field(Composite bar, Parameter parameter, String value) {
        Label label = new Label(bar, SWT.NONE);
        label.setText(parameter.label());
        GridDataFactory.swtDefaults().indent(10, 0).applyTo(label);
        Text text = Widgets.named(parameter.label(), Widgets.entry(bar));
        text.setText(value);
        GridDataFactory.swtDefaults().hint(36, SWT.DEFAULT).applyTo(text);
        Look.as(Look.Role.MUTED, new Label(bar, SWT.NONE)).setText(parameter.unit());
        return text;
    }

    void update() {
        panel = Stream.of(
                        document.selection().stream()
                                .filter(PanelComponent.class::isInstance)
                                .map(Component.class::cast),
                        document.selection().stream()
                                .flatMap(part -> Parts.circuitOf(part).stream())
                                .flatMap(circuit -> Kind.PANEL.in(circuit).stream()),
                        panel.stream().filter(last -> EcoreUtil.isAncestor(document.design(), last)),
                        document.design().getCircuits().stream().flatMap(circuit -> Kind.PANEL.in(circuit).stream()))
                .flatMap(candidates -> candidates)
                .findFirst();
        Widgets.show(note, panel.isEmpty());
        Widgets.show(body, panel.isPresent());
        String[] periods = Stream.concat(
                        Stream.of(ALWAYS),
                        own().stream()
                                .flatMap(array -> array.shade().scenes().stream())
                                .map(scene -> scene.period().text())
                                .filter(text -> !text.isEmpty()))
                .distinct()
                .toArray(String[]::new);
        if (!Arrays.equals(periods, when.getItems())) {
            String typed = when.getText();
            when.setItems(periods);
            when.setText(typed);
        }
        redraw();
    }

    private Optional<Assembly.NamedArray> whole() {
        return panel.flatMap(component -> document.assembly().arrays().stream()
                .filter(each -> each.components().contains(component))
                .findFirst());
    }

    private Optional<PanelArray> own() {
        return whole().flatMap(each -> each.array().components().stream()
                .filter(part -> part.id().equals(panel.orElseThrow().getId()))
                .findFirst());
    }

    private Period period() {
        return when.getText().strip().equalsIgnoreCase(ALWAYS) ? Period.ALWAYS : Period.parse(when.getText());
    }

    private void redraw() {
        if (own().isEmpty()) {
            banner.show("This panel has a problem. Mend it in Properties first.");
            return;
        }
        explainingRefusal(() -> {
            Period period = period();
            Predicate<Period> counts = each -> each.equals(Period.ALWAYS) || each.equals(period);
            Assembly.NamedArray whole = whole().orElseThrow();
            picture.show(own().orElseThrow(), own().orElseThrow().shade().during(counts));
            SolarArray.Light sun =
                    new SolarArray.Light(Physics.STC_IRRADIANCE, part -> Physics.STC_TEMPERATURE, counts);
            DiodeSolver solver = document.assembly().solver();
            chart.show(() -> new CurveReport(
                            List.of(new CurveFamily(whole.name(), whole.array().during(counts), solver, Map.of())))
                    .chart(List.of()));
            int number = ++newest;
            Widgets.inBackground(
                    status,
                    () -> whole.array().curve(sun),
                    solved -> {
                        if (number == newest) {
                            curve = Optional.of(solved);
                            inspect(OptionalDouble.empty());
                        }
                    },
                    refusal -> banner.show(refusal.getMessage()));
        });
    }

    private void explainingRefusal(Runnable work) {
        try {
            work.run();
            banner.hide();
        } catch (BadInputException refused) {
            banner.show(refused.getMessage());
        }
    }

    /** Looks inside the array at the cursor's voltage, or at the highest peak. */
    private void inspect(OptionalDouble voltage) {
        curve.ifPresent(solved -> {
            Element.Point point = solved.meet(
                    new LoadLine(Math.max(0, voltage.orElse(solved.keyPoints().vMp())), 0));
            Stress stress = Stress.at(solved, point);
            picture.show(stress);
            int diodes = stress.bypassing().size();
            status.setText(Messages.literal((voltage.isPresent() ? "At " : "At the highest peak, ")
                    + Quantities.format(point.voltage(), 4, "V") + " and " + Quantities.format(point.power(), 4, "W")
                    + ": "
                    + (diodes == 0
                            ? "no bypass diode conducts"
                            : diodes == 1 ? "1 bypass diode conducts" : diodes + " bypass diodes conduct")
                    + stress.hottest()
                            .map(place -> ", and " + place.describe() + " takes the most heat, "
                                    + Quantities.format(stress.hottestWatts(), 3, "W") + ".")
                            .orElse(", and no cell is reversed.")));
        });
    }

    /** Each stroke is painted on the shade as it was before the stroke, which the history has just brought back. */
    private void paint(Patch cells, boolean erase, Object stroke) {
        explainingRefusal(() -> {
            Patch patch = erase
                    ? cells
                    : cells.with((Double) LIGHT.parse(light.getText()) / 100, (Double) WARMER.parse(warmer.getText()));
            Period period = period();
            change("Paint shade", stroke, shade -> shade.painted(period, patch));
        });
    }

    private void clear() {
        explainingRefusal(() -> {
            Period period = period();
            change("Clear shade", new Object(), shade -> shade.during(each -> !each.equals(period)));
        });
    }

    private void change(String label, Object gesture, UnaryOperator<Shade> change) {
        String id = BuiltInParameters.SHADE.id();
        panel.ifPresent(component -> document.history()
                .edit(
                        label,
                        gesture,
                        () -> Edits.set(
                                component,
                                id,
                                change.apply(Shade.parse(Parts.values(component).getOrDefault(id, "")))
                                        .toString())));
    }
}
