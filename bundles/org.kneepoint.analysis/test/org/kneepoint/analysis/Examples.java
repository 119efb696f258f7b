package org.kneepoint.analysis;

import static org.kneepoint.testing.TestFiles.example;

import org.kneepoint.api.Catalog;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.testing.Words;

/** The examples, with changes given as for {@code --set}. */
final class Examples {
    static final Catalog CATALOG = Catalog.onClassPath();

    private Examples() {}

    static Design changed(String name, String... changes) {
        Design design = DesignFile.load(example(name));
        Words.assign(new SettingPaths(design, new Declarations(CATALOG))::set, changes);
        return design;
    }
}
