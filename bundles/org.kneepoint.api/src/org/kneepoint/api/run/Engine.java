package org.kneepoint.api.run;

import java.nio.file.Path;
import java.util.ServiceLoader;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.sweep.Evaluator;

/** Kneepoint's simulator. It is an OSGi service in the workbench. Only Kneepoint implements it. */
public interface Engine {
    static Engine onClassPath() {
        return ServiceLoader.load(Engine.class, Engine.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "Only Kneepoint's API is on the class path. Add kneepoint.jar, from the installation."));
    }

    /** Loads a design, for some contributions. */
    Experiment open(Path designFile, Catalog catalog);

    /** Returns the evaluator that was {@linkplain Evaluator#pack packed}, with its files in an empty folder. */
    Evaluator unpack(byte[] packed, Path folder, Catalog catalog);
}
