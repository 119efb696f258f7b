package org.kneepoint.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** Finds the product's own contributions as OSGi services, and follows them as bundles come and go. */
final class ServiceCatalog implements Catalog {
    private final BundleContext context;
    private final Map<Class<?>, ServiceTracker<Object, Object>> trackers = new ConcurrentHashMap<>();

    ServiceCatalog(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T extends Contribution> List<T> all(Class<T> contract) {
        ServiceTracker<Object, Object> tracker =
                trackers.computeIfAbsent(contract, key -> new ServiceTracker<>(context, contract.getName(), null));
        List<T> found = new ArrayList<>();
        // A second thread must not read a tracker that the first is still opening.
        synchronized (tracker) {
            tracker.open();
            tracker.getTracked().forEach((reference, service) -> {
                if (!BundleHost.isOfUser(reference.getBundle())) {
                    found.add(contract.cast(service));
                }
            });
        }
        found.sort(Comparator.comparing(Contribution::id));
        return found;
    }

    void close() {
        trackers.values().forEach(ServiceTracker::close);
    }
}
