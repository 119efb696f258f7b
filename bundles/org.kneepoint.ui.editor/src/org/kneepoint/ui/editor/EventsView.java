package org.kneepoint.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.model.Event;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.EventParameters;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.TextTable;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Widgets;

/** The design's timed events in order of time. The selected one is edited in Properties. */
public final class EventsView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design to give it steps and ramps of light, temperature, shade and load.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        Composite bar = Widgets.bar(parent, 3);
        Button add = Widgets.button(bar, "Add Event…", () -> {});
        add.addListener(SWT.Selection, event -> {
            Menu menu = Widgets.dropDown(add);
            EventParameters.VALUES.forEach(value -> Widgets.item(menu, nameOf(value), () -> add(document, value)));
            menu.setVisible(true);
        });
        Runnable delete = () -> document.history().edit("Delete event", () -> Edits.delete(selected(document)));
        Button remove = Widgets.button(bar, "Delete", delete);
        Look.as(Look.Role.MUTED, Widgets.paragraph(bar, "The selected event's values are in Properties."));
        Label none =
                Widgets.note(parent, "No events yet. An event steps or ramps one quantity at some time of the run.");
        Table table = Widgets.fill(Widgets.named("Events", new Table(parent, SWT.MULTI | SWT.FULL_SELECTION)));
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> {
            List<Event> events = inOrder(document);
            document.select(IntStream.of(table.getSelectionIndices())
                    .mapToObj(events::get)
                    .toList());
        });
        table.addListener(
                SWT.DefaultSelection,
                event -> selected(document).stream()
                        .findFirst()
                        .ifPresent(first -> document.reveal(first, Optional.of(EventParameters.TIME.id()))));
        Runnable follow = () -> {
            List<Event> events = inOrder(document);
            table.setSelection(
                    selected(document).stream().mapToInt(events::indexOf).toArray());
            remove.setEnabled(!selected(document).isEmpty());
        };
        Runnable refresh = () -> {
            Widgets.fill(table, describe(document));
            Widgets.show(table, table.getItemCount() > 0);
            Widgets.show(none, table.getItemCount() == 0);
            follow.run();
        };
        refresh.run();
        document.listen(table, EnumSet.of(Change.DESIGN), refresh);
        document.listen(table, EnumSet.of(Change.SELECTION), follow);
    }

    private static String nameOf(Parameter value) {
        String words = value.id().replace('_', ' ');
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private static List<Event> selected(DesignDocument document) {
        return document.selection().stream()
                .filter(Event.class::isInstance)
                .map(Event.class::cast)
                .toList();
    }

    /** A new event comes halfway between the last one and the end of the run. */
    private static void add(DesignDocument document, Parameter value) {
        double[] times = inOrder(document).stream()
                .mapToDouble(EventsView::time)
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        double span = document.runs()
                .shown()
                .map(run -> run.result().circuits().get(0).totals().seconds())
                .orElse(2d);
        double last = times.length == 0 ? 0 : times[times.length - 1];
        double time = last < span ? (last + span) / 2 : last + 1;
        List<Event> made = new ArrayList<>();
        String text = time >= 7200 ? Quantities.format(time / 3600, 3, "h") : Quantities.format(time, 3, "");
        document.history().edit("Add event", () -> made.add(Edits.addEvent(document.design(), value, text)));
        document.reveal(made.get(0), Optional.of(EventParameters.TIME.id()));
    }

    private static List<Event> inOrder(DesignDocument document) {
        return document.design().getEvents().stream()
                .sorted(Comparator.comparingDouble(EventsView::time))
                .toList();
    }

    private static double time(Event event) {
        try {
            return Quantities.parse(EventParameters.TIME.textIn(Parts.values(event)), "s");
        } catch (BadInputException halfTyped) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static TextTable describe(DesignDocument document) {
        return new TextTable.Builder<>(inOrder(document))
                .text("Event", Event::getName)
                .text("At", event -> typed(event, EventParameters.TIME))
                .text(
                        "Over",
                        event -> typed(event, EventParameters.RAMP).equals("0 s")
                                ? "a step"
                                : typed(event, EventParameters.RAMP))
                .text("Changes", event -> typed(event, EventParameters.CHANGE))
                .text(
                        "To",
                        event -> EventParameters.VALUES.stream()
                                .map(value -> typed(event, value))
                                .collect(Collectors.joining()))
                .text("Where", EventsView::where)
                .text(
                        "Problem",
                        event -> document.problems().stream()
                                .filter(problem -> problem.part() == event)
                                .map(Problem::message)
                                .findFirst()
                                .orElse(""))
                .build();
    }

    private static String typed(Event event, Parameter parameter) {
        String text = parameter.appliesTo(Parts.values(event)) ? parameter.textIn(Parts.values(event)) : "";
        return text.matches(".*\\d") && !parameter.unit().isEmpty() ? text + " " + parameter.unit() : text;
    }

    private static String where(Event event) {
        String circuit = typed(event, EventParameters.CIRCUIT);
        String component = typed(event, EventParameters.COMPONENT);
        return (component.isEmpty() ? "" : component + " in ") + (circuit.isEmpty() ? "every circuit" : circuit);
    }
}
