package org.kneepoint.diode.solver;

/**
 * Brings the Vector API into a JVM that was started without it. With {@code --add-modules} the JVM
 * prints a warning about incubator modules before every command's own messages, and no flag silences it.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /**
     * Returns whether the module is there, loading it if the JVM was started with
     * {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED}, as the launcher starts it.
     */
    static boolean load() {
        try {
            return ModuleLayer.boot().findModule(NAME).isPresent()
                    || Class.forName("jdk.internal.module.Modules", true, null)
                                    .getMethod("loadModule", String.class)
                                    .invoke(null, NAME)
                            != null;
        } catch (ReflectiveOperationException unavailable) {
            return false;
        }
    }
}
