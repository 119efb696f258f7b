package org.kneepoint.services;

import org.kneepoint.api.Catalog;
import org.kneepoint.plugins.Plugins;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The workbench's contributions: the product's services, and the user's plug-ins. */
@Component(service = {Catalog.class, Plugins.class})
public final class WorkbenchCatalog extends Plugins {
    private final ServiceCatalog services;

    @Activate
    public WorkbenchCatalog(BundleContext context) throws BundleException {
        this(new ServiceCatalog(context), new BundleHost(context));
    }

    private WorkbenchCatalog(ServiceCatalog services, BundleHost host) throws BundleException {
        super(services, folderOfUser(), host);
        this.services = services;
        host.forgetEarlierOnes();
    }

    @Deactivate
    void close() {
        services.close();
    }
}
