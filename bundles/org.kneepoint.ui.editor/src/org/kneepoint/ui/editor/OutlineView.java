package org.kneepoint.ui.editor;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.kneepoint.api.Contribution;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.Named;
import org.kneepoint.model.WeatherSource;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.schematic.Captions;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Widgets;

/** The design as a tree, whose selection is the design's own. */
public final class OutlineView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design to see its parts.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        TreeViewer tree = new TreeViewer(parent, SWT.MULTI);
        Widgets.fill(Widgets.named("Outline", tree.getTree()));
        tree.setContentProvider(new Branches());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                part -> label((EObject) part, document), part -> image((EObject) part, document)));
        tree.setInput(document);
        document.currentCircuit().ifPresent(circuit -> tree.setExpandedState(circuit, true));
        Runnable follow = () -> {
            if (!tree.getStructuredSelection().toList().equals(document.selection())) {
                tree.setSelection(new StructuredSelection(document.selection()), true);
            }
        };
        follow.run();
        // Only the user's own choices go back: the tree cannot show a selected wire, and must not drop it.
        tree.getTree()
                .addListener(
                        SWT.Selection,
                        event -> document.select(Stream.of(tree.getTree().getSelection())
                                .map(item -> (EObject) item.getData())
                                .toList()));
        document.listen(tree.getTree(), EnumSet.of(Change.DESIGN), tree::refresh);
        document.listen(tree.getTree(), EnumSet.of(Change.SELECTION), follow);
    }

    private static String label(EObject part, DesignDocument document) {
        if (part instanceof Component component) {
            return component.getName() + ": " + Captions.detail(component, document.declarations());
        }
        if (part instanceof WeatherSource weather) {
            return "Weather: "
                    + (weather.getFile().isBlank()
                            ? document.declarations()
                                    .typeOf(weather)
                                    .map(Contribution::label)
                                    .orElse(weather.getType())
                            : weather.getFile().replaceFirst(".*[/\\\\]", ""));
        }
        return part instanceof Named named
                ? named.getName()
                : part instanceof Design design ? design.getName() : Parts.place(part);
    }

    private static Image image(EObject part, DesignDocument document) {
        boolean flawed = document.assembly().problems().stream()
                .anyMatch(problem -> problem.isError()
                        && (problem.part() == part
                                || (part instanceof Circuit && problem.part().eContainer() == part)));
        return flawed ? Icons.image("error") : Icons.of(part);
    }

    @NonNullByDefault({})
    private static final class Branches implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            Design design = ((DesignDocument) input).design();
            return Stream.of(
                            List.of(design, design.getWeather(), design.getSite(), design.getSimulation()),
                            design.getCircuits(),
                            design.getEvents(),
                            design.getStudies())
                    .flatMap(List::stream)
                    .toArray();
        }

        @Override
        public Object[] getChildren(Object part) {
            return part instanceof Circuit circuit ? Parts.components(circuit).toArray() : new Object[0];
        }

        @Override
        public Object getParent(Object part) {
            return part instanceof Component component ? component.eContainer() : null;
        }

        @Override
        public boolean hasChildren(Object part) {
            return getChildren(part).length > 0;
        }
    }
}
