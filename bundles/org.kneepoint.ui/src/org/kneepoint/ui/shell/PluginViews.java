package org.kneepoint.ui.shell;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.descriptor.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Views;

/** The views that the user's plug-ins declare. */
final class PluginViews {
    private static final String VIEWS = "org.eclipse.ui.views";

    private PluginViews() {}

    static Stream<IConfigurationElement> of(String pluginId) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(VIEWS))
                .filter(view -> view.getName().endsWith("view")
                        && view.getContributor().getName().equals(pluginId));
    }

    /** The workbench lists views only as it starts, so one that came later is added to its model here. */
    static void show(IWorkbenchPage page, IConfigurationElement view) {
        String id = view.getAttribute("id");
        List<MPartDescriptor> known =
                PlatformUI.getWorkbench().getService(MApplication.class).getDescriptors();
        if (known.stream().noneMatch(each -> id.equals(each.getElementId()))) {
            if (!view.getName().equals("e4view")) {
                Messages.error("The view is not ready", "Start Kneepoint again to use this view.");
                return;
            }
            MPartDescriptor descriptor = MBasicFactory.INSTANCE.createPartDescriptor();
            descriptor.setElementId(id);
            descriptor.setLabel(view.getAttribute("name"));
            descriptor.setCloseable(true);
            descriptor.setContributionURI(
                    "bundleclass://" + view.getContributor().getName() + "/" + view.getAttribute("class"));
            descriptor.getTags().add("View");
            known.add(descriptor);
        }
        Views.show(page, id, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** Closes the views of the last start whose plug-ins have been removed since. */
    static void closeOrphans(IWorkbenchPage page) {
        List<String> declared = Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(VIEWS))
                .map(view -> String.valueOf(view.getAttribute("id")))
                .toList();
        if (closeEverywhere(page, id -> !declared.contains(id))) {
            Stream.of(page.getEditorReferences()).limit(1).forEach(editor -> page.activate(editor.getPart(true)));
        }
    }

    static void close(IWorkbenchPage page, String pluginId) {
        closeEverywhere(page, of(pluginId).map(view -> view.getAttribute("id")).toList()::contains);
    }

    /** Closes some views in every perspective, and returns whether any was open. */
    private static boolean closeEverywhere(IWorkbenchPage page, Predicate<String> ids) {
        IWorkbenchWindow window = page.getWorkbenchWindow();
        List<MPlaceholder> places = window
                .getService(EModelService.class)
                .findElements(window.getService(MWindow.class), null, MPlaceholder.class)
                .stream()
                .filter(place -> place.isToBeRendered()
                        && place.getRef() instanceof MPart part
                        && part.getTags().contains("View")
                        && ids.test(part.getElementId()))
                .toList();
        // The page reaches only the present perspective, where it also moves the focus on.
        places.forEach(
                place -> page.hideView(page.findViewReference(place.getRef().getElementId())));
        for (MPlaceholder place : places) {
            MElementContainer<MUIElement> stack = place.getParent();
            if (stack != null && stack.getSelectedElement() == place) {
                stack.getChildren().stream()
                        .filter(other -> other != place && other.isToBeRendered())
                        .findFirst()
                        .ifPresent(stack::setSelectedElement);
            }
            place.setToBeRendered(false);
        }
        return !places.isEmpty();
    }
}
