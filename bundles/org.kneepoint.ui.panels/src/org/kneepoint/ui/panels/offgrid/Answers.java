package org.kneepoint.ui.panels.offgrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.assembly.offgrid.Appliance;
import org.kneepoint.assembly.offgrid.OffGridSystem;
import org.kneepoint.assembly.offgrid.Place;
import org.kneepoint.assembly.offgrid.Questions;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.Widgets;

/** What has been answered so far. The place's weather is loaded off the UI thread, one load at a time. */
final class Answers {
    private final Map<String, String> typed = new HashMap<>();
    private final List<Appliance> appliances = new ArrayList<>();
    private final Catalog catalog = Documents.catalog();
    private final Widget owner;
    private final Runnable listener;
    private Optional<List<PanelData>> library = Optional.empty();
    private Optional<Place> place = Optional.empty();
    private Optional<BadInputException> refusal = Optional.empty();
    private boolean loading;
    private boolean movedMeanwhile;

    /** Calls a listener after each change, until a widget is disposed. */
    Answers(Widget owner, Runnable listener) {
        this.owner = owner;
        this.listener = listener;
    }

    Map<String, String> typed() {
        return Map.copyOf(typed);
    }

    void set(Parameter question, String text) {
        typed.put(question.id(), text);
        if (question != Questions.NAME && Questions.Step.PLACE.questions().contains(question)) {
            loadPlace();
        }
        listener.run();
    }

    List<Appliance> appliances() {
        return List.copyOf(appliances);
    }

    void setAppliances(List<Appliance> chosen) {
        appliances.clear();
        appliances.addAll(chosen);
        listener.run();
    }

    boolean asks(Parameter question) {
        return Questions.whyIdle(question, typed, appliances).isEmpty();
    }

    /** Returns the user's panels, or throws a {@link BadInputException} if their file is damaged. */
    List<PanelData> library() {
        if (library.isEmpty()) {
            library = Optional.of(PanelLibrary.ofUser().read().panels());
        }
        return library.orElseThrow();
    }

    void loadPlace() {
        movedMeanwhile = loading;
        if (!loading) {
            loading = true;
            Map<String, String> now = typed();
            Widgets.inBackground(
                    owner,
                    () -> new Place(now, catalog),
                    found -> loaded(Optional.of(found), Optional.empty()),
                    refused -> loaded(Optional.empty(), Optional.of(refused)));
        }
    }

    private void loaded(Optional<Place> found, Optional<BadInputException> refused) {
        loading = false;
        place = found;
        refusal = refused;
        if (movedMeanwhile) {
            loadPlace();
        } else {
            listener.run();
        }
    }

    boolean isLoading() {
        return loading;
    }

    /** Returns the system once its place has been loaded, or throws the reason that there is none. */
    OffGridSystem system() {
        return new OffGridSystem(
                typed(),
                place.orElseThrow(refusal::orElseThrow),
                appliances(),
                asks(Questions.PANEL_NAME) ? library() : List.of(),
                catalog);
    }
}
