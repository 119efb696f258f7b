package org.kneepoint.sweep.run;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Progress;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.weather.SiteWeather;
import org.kneepoint.assembly.weather.WeatherOrigin;
import org.kneepoint.assembly.weather.WeatherPlan;

/** Reads each weather once for all cases, and turns it once to each plane. Short of memory, it forgets. */
final class SharedWeather {
    private final Memory<WeatherOrigin, SiteWeather> sites = new Memory<>(256);
    private final Memory<WeatherPlan, Weather> planes = new Memory<>(16);

    Weather load(WeatherPlan plan, Progress progress) {
        return planes.get(
                plan,
                () -> plan.from(
                        sites.get(
                                plan.origin(),
                                () -> new SiteWeather(plan.origin().load(progress))),
                        progress));
    }

    /** Keeps the values that were asked for last. A second thread waits for the first to make one. */
    private static final class Memory<K, V> {
        private final int capacity;
        private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

        Memory(int capacity) {
            this.capacity = capacity;
        }

        V get(K key, Supplier<V> maker) {
            Slot<V> slot;
            synchronized (slots) {
                slot = slots.computeIfAbsent(key, absent -> new Slot<>());
                if (slots.size() > capacity) {
                    slots.remove(slots.keySet().iterator().next());
                }
            }
            return Objects.requireNonNull(slot).get(maker);
        }
    }

    private static final class Slot<V> {
        private SoftReference<Optional<V>> kept = new SoftReference<>(Optional.empty());
        private Optional<BadInputException> refusal = Optional.empty();

        synchronized V get(Supplier<V> maker) {
            if (refusal.isPresent()) {
                throw refusal.get();
            }
            Optional<V> value = Objects.requireNonNullElse(kept.get(), Optional.empty());
            try {
                value = value.isPresent() ? value : Optional.of(maker.get());
            } catch (BadInputException refused) {
                refusal = Optional.of(refused);
                throw refused;
            }
            kept = new SoftReference<>(value);
            return value.get();
        }
    }
}
