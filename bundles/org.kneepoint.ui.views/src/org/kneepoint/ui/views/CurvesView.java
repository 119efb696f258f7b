package org.kneepoint.ui.views;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.kneepoint.analysis.curves.CurveFamily;
import org.kneepoint.analysis.curves.Variable;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.Assembly.NamedArray;
import org.kneepoint.model.Component;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.CurveReport;
import org.kneepoint.report.CurveReport.Overlay;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Banner;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Widgets;

/** I-V and P-V curves of the selected arrays, redrawn as their values change. */
public final class CurvesView extends DocumentView {
    private static final int MAX_CURVES = 60;

    private final Set<Overlay> overlays = EnumSet.allOf(Overlay.class);
    private Family family = Family.IRRADIANCE;
    private Map<Variable, String> lists = family.startingValues();

    @Override
    protected String emptyText() {
        return "Open a design to see its panels' curves.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new Page(parent, document).update();
    }

    private final class Page {
        private final DesignDocument document;
        private final Composite values;
        private final Banner banner;
        private final Label note;
        private final ChartCanvas chart;
        private List<Component> lastShown = List.of();

        Page(Composite parent, DesignDocument document) {
            this.document = document;
            Composite bar = Widgets.bar(parent, 3);
            List<String> labels = Stream.of(Family.values()).map(Family::label).toList();
            Widgets.named("Vary", Widgets.choice(bar, labels, family.ordinal(), this::choose));
            values = new Composite(bar, SWT.NONE);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(50, SWT.DEFAULT)
                    .applyTo(values);
            ToolBar tools = new ToolBar(bar, SWT.FLAT);
            banner = new Banner(parent);
            note = Widgets.note(parent, "Add a panel to see its curves.");
            chart = new ChartCanvas(parent, "Curves chart", cursor -> {});
            addOverlayButton(tools);
            chart.addExportButton(tools);
            addValueFields();
            document.listen(parent, EnumSet.of(Change.DESIGN, Change.SELECTION), this::update);
        }

        private void choose(int index) {
            family = Family.values()[index];
            lists = family.startingValues();
            addValueFields();
            update();
        }

        private void addValueFields() {
            Stream.of(values.getChildren()).forEach(Control::dispose);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2 * lists.size())
                    .spacing(3, 0)
                    .applyTo(values);
            lists.forEach((variable, list) -> {
                Text text = Widgets.named(variable.parameter().label(), Widgets.entry(values));
                text.setText(list);
                text.setToolTipText(variable.parameter().label() + ", as values with commas between. "
                        + variable.parameter().help());
                GridDataFactory.swtDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(list.contains(","), true)
                        .hint(7 * list.length() + 4, SWT.DEFAULT)
                        .applyTo(text);
                text.addModifyListener(event -> {
                    lists.put(variable, text.getText());
                    update();
                });
                Look.as(Look.Role.MUTED, new Label(values, SWT.NONE))
                        .setText(variable.parameter().unit());
            });
            values.getParent().layout(true, true);
        }

        private void addOverlayButton(ToolBar tools) {
            Menu menu = new Menu(tools);
            tools.addDisposeListener(event -> menu.dispose());
            for (Overlay overlay : Overlay.values()) {
                MenuItem item = new MenuItem(menu, SWT.CHECK);
                item.setText(overlay.label());
                item.setSelection(overlays.contains(overlay));
                item.addListener(SWT.Selection, event -> {
                    if (item.getSelection() ? overlays.add(overlay) : overlays.remove(overlay)) {
                        update();
                    }
                });
            }
            ToolItem button = new ToolItem(tools, SWT.PUSH);
            button.setImage(Icons.image("simulation"));
            button.setToolTipText("Choose what is drawn beside the curves");
            button.addListener(SWT.Selection, event -> menu.setVisible(true));
        }

        /** While a value is half typed, the last good curves stay under a notice, rather than flicker away. */
        void update() {
            boolean noPanels = document.design().getCircuits().stream()
                    .allMatch(circuit -> circuit.getPanels().isEmpty());
            Widgets.show(note, noPanels);
            Widgets.show(chart.control(), !noPanels);
            try {
                List<NamedArray> arrays = noPanels ? List.of() : arrays();
                Map<Variable, List<Double>> parsed = new EnumMap<>(Variable.class);
                lists.forEach((variable, list) ->
                        parsed.put(variable, variable.parseList(list.replaceFirst("[,;\\s]+$", ""))));
                if (parsed.values().stream().mapToDouble(List::size).reduce(arrays.size(), (a, b) -> a * b)
                        > MAX_CURVES) {
                    throw new BadInputException(
                            "That is more than " + MAX_CURVES + " curves. Select fewer panels, or give fewer values.");
                }
                banner.hide();
                if (!arrays.isEmpty()) {
                    DiodeSolver solver = document.assembly().solver();
                    List<Overlay> drawn = List.copyOf(overlays);
                    chart.show(() -> new CurveReport(arrays.stream()
                                    .map(each -> new CurveFamily(each.name(), each.array(), solver, parsed))
                                    .toList())
                            .chart(drawn));
                }
            } catch (BadInputException refused) {
                banner.show(refused.getMessage());
            }
        }

        /** Returns the arrays of the selected panels and converters, or the first of each selected circuit, or the last ones shown. */
        private List<NamedArray> arrays() {
            List<Component> panels = document.design().getCircuits().stream()
                    .flatMap(circuit -> Kind.PANEL.in(circuit).stream())
                    .toList();
            List<Component> wanted = Stream.of(
                            document.selection().stream()
                                    .filter(this::hasCurve)
                                    .map(Component.class::cast)
                                    .toList(),
                            document.selection().stream()
                                    .flatMap(part -> Parts.circuitOf(part).stream())
                                    .flatMap(circuit ->
                                            Kind.PANEL.in(circuit).stream().limit(1))
                                    .distinct()
                                    .toList(),
                            lastShown.stream()
                                    .filter(part -> EcoreUtil.isAncestor(document.design(), part) && hasCurve(part))
                                    .toList(),
                            panels.subList(0, 1))
                    .filter(list -> !list.isEmpty())
                    .findFirst()
                    .orElseThrow();
            lastShown = wanted;
            List<NamedArray> arrays = document.assembly().arrays().stream()
                    .filter(each -> !Collections.disjoint(each.components(), wanted))
                    .toList();
            if (arrays.isEmpty()) {
                Assembly.refuse(document.problems().stream()
                        .filter(problem -> wanted.contains(problem.part()) && problem.isError())
                        .limit(1)
                        .toList());
            }
            return arrays;
        }

        private boolean hasCurve(EObject part) {
            return part instanceof PanelComponent
                    || document.assembly().arrays().stream()
                            .anyMatch(each -> each.components().stream().anyMatch(part::equals));
        }
    }
}
