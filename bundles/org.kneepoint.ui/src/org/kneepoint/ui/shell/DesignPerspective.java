package org.kneepoint.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;

/** The views' ids, and where each {@link Perspective} puts them. */
public final class DesignPerspective implements IPerspectiveFactory {
    public static final String OUTLINE = "org.kneepoint.ui.editor.outline";
    public static final String PROPERTIES = "org.kneepoint.ui.editor.properties";
    public static final String PROBLEMS = "org.kneepoint.ui.editor.problems";
    public static final String CURVES = "org.kneepoint.ui.views.curves";
    public static final String ENERGY = "org.kneepoint.ui.views.energy";
    public static final String SHADE = "org.kneepoint.ui.panels.shade";
    public static final String BATTERY = "org.kneepoint.ui.panels.battery";
    public static final String RUNS = "org.kneepoint.ui.views.runs";

    public static final String SCOPE = "org.kneepoint.ui.views.scope";
    public static final String SCORE = "org.kneepoint.ui.views.score";
    public static final String QUALIFY = "org.kneepoint.ui.views.qualify";
    public static final String LOG = "org.kneepoint.ui.views.log";
    public static final String CONVERTER = "org.kneepoint.ui.views.converter";
    public static final String LOOP = "org.kneepoint.ui.views.loop";
    public static final String SWEEP = "org.kneepoint.ui.views.sweep";
    public static final String EVENTS = "org.kneepoint.ui.editor.events";

    /** Stands for any view that a perspective lacks, a plug-in's too. */
    private static final String ANY = "*";

    /** The share of the window's width that is left of a job's own views. */
    private static final float SIDE = 0.38f;

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        switch (Perspective.withId(layout.getDescriptor().getId()).orElseThrow()) {
            case WELCOME -> leaveRoomForOthers(layout);
            case DRAWING -> arrangeDrawing(layout);
            case SIZING -> arrangeJob(layout, 0.5f, ENERGY, SWEEP, CURVES, SHADE, BATTERY, RUNS, PROBLEMS);
            case POWER_STAGE -> arrangeJob(layout, 0.38f, CONVERTER, LOOP, SCOPE, ENERGY, SWEEP, RUNS, PROBLEMS);
            case FIRMWARE -> arrangeJob(layout, 0.38f, SCOPE, QUALIFY, LOG, SCORE, EVENTS, RUNS, PROBLEMS);
        }
    }

    /** A view that has no place by name joins the last stack that is open, which may be a mere strip. */
    private static void leaveRoomForOthers(IPageLayout layout) {
        IPlaceholderFolderLayout others =
                layout.createPlaceholderFolder("others", IPageLayout.RIGHT, 0.5f, layout.getEditorArea());
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(IViewDescriptor::getId)
                .filter(id -> !List.of(OUTLINE, PROPERTIES, PROBLEMS).contains(id))
                .forEach(others::addPlaceholder);
    }

    private static void arrangeDrawing(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("outline", IPageLayout.LEFT, 0.23f, editors).addView(OUTLINE);
        layout.createFolder("properties", IPageLayout.BOTTOM, 0.36f, "outline").addView(PROPERTIES);
        leaveRoomForOthers(layout);
        layout.createFolder("problems", IPageLayout.BOTTOM, 0.78f, editors).addView(PROBLEMS);
    }

    /** The design is at the side, its schematic above its outline and properties, and the job's views have the rest. */
    private static void arrangeJob(IPageLayout layout, float schematicHeight, String... views) {
        String editors = layout.getEditorArea();
        IFolderLayout main = layout.createFolder("main", IPageLayout.RIGHT, SIDE, editors);
        Stream.of(views).forEach(main::addView);
        main.addPlaceholder(ANY);
        layout.createFolder("properties", IPageLayout.BOTTOM, schematicHeight, editors)
                .addView(PROPERTIES);
        layout.createFolder("outline", IPageLayout.LEFT, 0.39f, "properties").addView(OUTLINE);
    }
}
