package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.power.LoadModel;
import org.kneepoint.api.run.Engine;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Port;
import org.kneepoint.schematic.Sheet;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.document.Runs;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

class ContributionsTest extends WorkbenchCase {
    private final BundleContext context =
            FrameworkUtil.getBundle(Documents.class).getBundleContext();

    @Test
    void theServicesAreThoseListedForThePlainClassPath() throws Exception {
        int compared = 0;
        for (Bundle bundle : context.getBundles()) {
            Enumeration<URL> lists = bundle.findEntries("META-INF/services", "org.kneepoint.*", false);

            for (URL list : lists == null ? List.<URL>of() : Collections.list(lists)) {
                if (list.getPath().endsWith(".Engine")) {
                    assertNotNull(context.getServiceReference(Engine.class));
                    continue;
                }
                Class<? extends Contribution> contract =
                        bundle.loadClass(list.getPath().replaceFirst(".*/", "")).asSubclass(Contribution.class);
                try (InputStream in = list.openStream()) {
                    assertEquals(
                            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                    .lines()
                                    .collect(Collectors.toSet()),
                            Documents.catalog().all(contract).stream()
                                    .map(each -> each.getClass().getName())
                                    .collect(Collectors.toSet()));
                }
                compared++;
            }
        }
        assertEquals(15, compared);
        assertSays(
                Documents.catalog()
                        .find(DiodeSolver.class, "vector")
                        .orElseThrow()
                        .description(),
                "with the Vector API");
    }

    @Test
    void aThirdPartysLoadGetsAPaletteEntryAFormAndARun() throws IOException {
        Parameter power = Parameter.number("power", "Rated power", "W", Range.POSITIVE, "At 13.8 V.")
                .startingAt("10");
        class Lamp extends AbstractContribution implements LoadModel {
            Lamp() {
                super("lamp", "Lamp", "A lamp.", List.of(power));
            }

            @Override
            public Load create(Settings settings) {
                return () -> 13.8 * 13.8 / settings.number(power);
            }
        }
        ServiceRegistration<LoadModel> service = context.registerService(LoadModel.class, new Lamp(), null);
        try {
            draw(example());
            User.doubleClick(row("Palette", "Lamp"));
            retype("Rated power", "2.5 W");
            User.drag(at(component(0, "load"), Port.LOAD_PLUS), at(component(0, "battery")));
            User.press("F5");
            assertEquals(
                    24 * 2.5, awaitRun().result().circuits().get(0).totals().loadWh(), 1e-9);
        } finally {
            service.unregister();
        }
    }

    @Test
    void aMissingPlugInIsAPlaceholderWhoseSettingsSurviveASave() throws IOException {
        Path file = example(
                "type=\"buck\" x=\"240\" y=\"60\"/>",
                "type=\"acme\" x=\"240\" y=\"60\">\n      <set name=\"magic\" value=\"4,2 k\"/>\n    </converter>");
        String before = Files.readString(file);
        open(file);
        User.click(at(component(1, "converter")));
        assertTrue(editor().canvas().sheet().symbols().stream().anyMatch(Sheet.Symbol::placeholder));
        assertEquals("4,2 k", find(Text.class, "magic").getText());
        User.press("Right", "ctrl+s");
        assertEquals(before.replace("\"acme\" x=\"240\"", "\"acme\" x=\"260\""), Files.readString(file));
    }

    @Test
    void aRunIsAJobOffTheUiThreadThatCanBeStopped() throws Exception {
        CompletableFuture<Thread> runner = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        class Slow extends AbstractContribution implements WeatherGenerator {
            Slow() {
                super("slow", "Slow", "Waits.", List.of());
            }

            @Override
            public Weather generate(Settings settings) {
                runner.complete(Thread.currentThread());
                release.join();
                return new Weather.Builder("slow").add(0, 60, 1000, 20, 20).build();
            }
        }
        ServiceRegistration<WeatherGenerator> service =
                context.registerService(WeatherGenerator.class, new Slow(), null);
        try {
            Runs runs = open(example()).runs();
            Run earlier = awaitRun();
            document()
                    .history()
                    .edit(
                            "Slow",
                            () -> Edits.setType(
                                    document().design().getWeather(),
                                    "slow",
                                    document().declarations()));
            User.press("F5");
            User.await("the job", runner::isDone);
            assertNotEquals(Thread.currentThread(), runner.get());
            assertSays(labels(), "Running");
            User.await("Stop to be offered", () -> tool("Stop").isEnabled());
            User.press("shift+F5");
            release.complete(null);
            User.await(
                    "the job to end",
                    () -> Stream.of(Job.getJobManager().find(null))
                            .noneMatch(job -> job.getName().startsWith("Running")));
            User.settle();
            assertSays(labels(), "The run was stopped.");
            User.await("Stop to be withdrawn", () -> !tool("Stop").isEnabled());
            assertEquals(List.of(earlier), runs.all());
        } finally {
            release.complete(null);
            service.unregister();
        }
    }
}
