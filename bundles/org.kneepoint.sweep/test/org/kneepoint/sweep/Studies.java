package org.kneepoint.sweep;

import static org.kneepoint.testing.TestFiles.example;

import java.nio.file.Path;
import java.util.Map;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.model.Design;
import org.kneepoint.model.Study;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.sweep.plan.StudyPlan;
import org.kneepoint.sweep.run.LocalRunner;
import org.kneepoint.sweep.run.Sweep;
import org.kneepoint.sweep.store.SweepResults;
import org.kneepoint.testing.Words;

/** Studies of the examples. */
final class Studies {
    static final Catalog CATALOG = Catalog.onClassPath();

    private Studies() {}

    static Design design(String example, String... changes) {
        Design design = DesignFile.load(example(example));
        Words.assign(new SettingPaths(design, new Declarations(CATALOG))::set, changes);
        return design;
    }

    /** Takes the study's own settings as words, and then each {@code PATH=VALUES}. */
    static StudyPlan plan(Design design, String words, String... variations) {
        Study study = Edits.addStudy(design, "test");
        Words.settings(words).forEach((id, text) -> Edits.set(study, id, text));
        Words.assign((path, values) -> Edits.addVariation(study, path, values), variations);
        return new StudyPlan(design, study, Path.of("d.kpd"), CATALOG);
    }

    static SweepResults run(StudyPlan plan, int threads, Path folder) {
        LocalRunner runner = new LocalRunner();
        return new Sweep(plan, folder)
                .run(runner, Settings.of(runner.parameters(), Map.of("threads", "" + threads)), true, Progress.IGNORED);
    }
}
