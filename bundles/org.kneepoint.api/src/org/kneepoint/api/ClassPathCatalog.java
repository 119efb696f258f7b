package org.kneepoint.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

final class ClassPathCatalog implements Catalog {
    private final ClassLoader loader;
    private final Map<Class<?>, List<Contribution>> loaded = new ConcurrentHashMap<>();

    ClassPathCatalog(ClassLoader loader) {
        this.loader = loader;
    }

    @Override
    public <T extends Contribution> List<T> all(Class<T> contract) {
        List<T> found = new ArrayList<>();
        for (Contribution each : loaded.computeIfAbsent(contract, key -> load(contract))) {
            found.add(contract.cast(each));
        }
        return found;
    }

    private List<Contribution> load(Class<? extends Contribution> contract) {
        List<Contribution> found = new ArrayList<>();
        for (Contribution each : ServiceLoader.load(contract, loader)) {
            found.add(each);
        }
        found.sort(Comparator.comparing(Contribution::id));
        return found;
    }
}
