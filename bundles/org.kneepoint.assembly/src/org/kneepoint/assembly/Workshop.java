package org.kneepoint.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.check.SettingsCheck;
import org.kneepoint.model.parts.Declarations;

/** Makes contributions' objects from a design's parts, and collects what goes wrong. */
final class Workshop {
    /** Makes something of a component's type and checked settings. */
    interface Maker<M, T> {
        T make(Component component, M model, Settings settings);
    }

    private final Declarations declarations;
    private final List<Problem> problems = new ArrayList<>();

    Workshop(Catalog catalog) {
        declarations = new Declarations(catalog);
    }

    Declarations declarations() {
        return declarations;
    }

    /** Returns the list itself, for the caller to add to. */
    List<Problem> problems() {
        return problems;
    }

    Optional<Settings> settings(Configurable part) {
        return SettingsCheck.read(part, declarations, problems);
    }

    <M extends Contribution, T> Optional<T> build(Component component, Class<M> contract, Maker<M, T> maker) {
        return settings(component)
                .flatMap(settings -> attempt(component, problems, () -> {
                    M model = declarations
                            .catalog()
                            .find(contract, component.getType())
                            .orElseThrow();
                    return maker.make(component, model, settings);
                }));
    }

    /** Returns those that could be made, in the design's order, so that sums over them repeat to the last bit. */
    <M extends Contribution, T> Map<Component, T> buildAll(
            List<? extends Component> components, Class<M> contract, Maker<M, T> maker) {
        Map<Component, T> made = new LinkedHashMap<>();
        for (Component component : components) {
            build(component, contract, maker).ifPresent(result -> made.put(component, result));
        }
        return made;
    }

    static <T> T built(Map<Component, T> made, Component component) {
        return Optional.ofNullable(made.get(component)).orElseThrow();
    }

    /** A contribution's failure, expected or not, is reported at its component and stops nothing else. */
    static <T> Optional<T> attempt(EObject part, List<Problem> problems, Supplier<T> work) {
        try {
            return Optional.ofNullable(work.get());
        } catch (BadInputException refused) {
            problems.add(Problem.error(part, refused));
        } catch (RuntimeException | LinkageError failure) {
            problems.add(Problem.error(part, "Its model failed on these values: " + failure));
        }
        return Optional.empty();
    }
}
