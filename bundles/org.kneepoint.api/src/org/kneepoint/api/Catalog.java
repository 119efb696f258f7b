package org.kneepoint.api;

import java.util.List;
import java.util.Optional;

/** The installed contributions, whether they come from OSGi or from a plain class path. */
public interface Catalog {
    /** Returns the contributions that fulfil a contract, ordered by id. */
    <T extends Contribution> List<T> all(Class<T> contract);

    default <T extends Contribution> Optional<T> find(Class<T> contract, String id) {
        return all(contract).stream().filter(each -> each.id().equals(id)).findFirst();
    }

    /** Returns the contributions listed in the {@code META-INF/services} files that a loader sees. */
    static Catalog onClassPath(ClassLoader loader) {
        return new ClassPathCatalog(loader);
    }

    /** Returns the contributions on the class path that holds this interface. */
    static Catalog onClassPath() {
        return onClassPath(Catalog.class.getClassLoader());
    }
}
