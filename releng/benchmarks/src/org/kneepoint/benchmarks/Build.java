package org.kneepoint.benchmarks;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One build's benchmarks in a class loader of their own, so that two builds can take turns in one process. */
final class Build {
    private final ClassLoader loader;

    /** Takes the benchmarks' {@code target} folder. */
    Build(Path target) throws IOException {
        List<URL> places =
                new ArrayList<>(List.of(target.resolve("classes").toUri().toURL()));
        try (Stream<Path> jars = Files.list(target.resolve("dependency"))) {
            for (Path jar : jars.toList()) {
                places.add(jar.toUri().toURL());
            }
        }
        loader = new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** One benchmark with its states set up. */
    final class Work implements AutoCloseable {
        private final Map<Class<?>, Object> states = new LinkedHashMap<>();
        private final String parameter;
        private final Method method;
        private final Object owner;
        private final Object[] arguments;

        /** Takes a name as the benchmarks print it: {@code Class.method}, and any parameter's value after a space. */
        Work(String name) throws ReflectiveOperationException {
            String[] parts = name.split("[. ]", 3);
            parameter = parts.length > 2 ? parts[2] : "";
            Class<?> type = loader.loadClass(Build.class.getPackageName() + "." + parts[0]);
            method = Stream.of(type.getMethods())
                    .filter(each -> each.getName().equals(parts[1]))
                    .findFirst()
                    .orElseThrow();
            owner = state(type);
            arguments = statesFor(method);
        }

        private Object[] statesFor(Method taking) throws ReflectiveOperationException {
            List<Object> all = new ArrayList<>();
            for (Class<?> type : taking.getParameterTypes()) {
                all.add(state(type));
            }
            return all.toArray();
        }

        private Object state(Class<?> type) throws ReflectiveOperationException {
            Object known = states.get(type);
            if (known != null) {
                return known;
            }
            Object state = type.getConstructor().newInstance();
            for (Field field : type.getFields()) {
                if (has(field.getAnnotations(), "Param")) {
                    field.set(state, field.getType() == int.class ? (Object) Integer.valueOf(parameter) : parameter);
                }
            }
            callEach(state, "Setup");
            states.put(type, state);
            return state;
        }

        private void callEach(Object state, String annotation) throws ReflectiveOperationException {
            for (Method each : state.getClass().getMethods()) {
                if (has(each.getAnnotations(), annotation)) {
                    each.invoke(state, statesFor(each));
                }
            }
        }

        /** Repeats it for at least some nanoseconds, and returns those of one call. */
        double time(long least) throws ReflectiveOperationException {
            long start = System.nanoTime();
            int calls = 0;
            do {
                method.invoke(owner, arguments);
                calls++;
            } while (System.nanoTime() - start < least);
            return (double) (System.nanoTime() - start) / calls;
        }

        @Override
        public void close() throws ReflectiveOperationException {
            for (Object state : List.copyOf(states.values())) {
                callEach(state, "TearDown");
            }
        }
    }

    /** Each build has its own copy of JMH's annotations, so they are known by name. */
    private static boolean has(Annotation[] annotations, String name) {
        return Stream.of(annotations)
                .anyMatch(each -> each.annotationType().getSimpleName().equals(name));
    }
}
