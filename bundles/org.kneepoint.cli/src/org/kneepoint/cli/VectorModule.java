package org.kneepoint.cli;

/**
 * Brings in the Vector API after the JVM has started. With {@code --add-modules} the JVM would print
 * a warning about incubator modules before every command's own messages, and no flag silences it.
 */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /**
     * Needs {@code --add-exports java.base/jdk.internal.module=ALL-UNNAMED}, which the launcher passes.
     * Returns whether it worked. If not, the solver works one point at a time and {@code --version} says so.
     */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException unavailable) {
            return false;
        }
    }
}
