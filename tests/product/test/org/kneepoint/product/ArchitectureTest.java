package org.kneepoint.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.TestFiles.inRepository;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout of {@code docs/development.md}, held on the compiled classes and the manifests. */
class ArchitectureTest {
    private static final String OURS = "org.kneepoint.";
    private static final Map<String, Attributes> MANIFESTS = new TreeMap<>();
    private static final Map<String, String> BUNDLE_OF_PACKAGE = new HashMap<>();
    private static JavaClasses classes;

    @BeforeAll
    static void readTheBundles() throws IOException {
        List<Path> bundles;
        try (Stream<Path> files = Files.list(inRepository("bundles"))) {
            bundles = files.filter(file -> Files.exists(file.resolve("META-INF/MANIFEST.MF")))
                    .toList();
        }
        classes = new ClassFileImporter()
                .importPaths(bundles.stream()
                        .map(bundle -> bundle.resolve("target/classes"))
                        .toList());
        for (Path bundle : bundles) {
            String name = bundle.getFileName().toString();
            try (InputStream manifest = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
                MANIFESTS.put(name, new Manifest(manifest).getMainAttributes());
            }
            for (JavaClass type : classes) {
                if (type.getSource().orElseThrow().getUri().getPath().contains("/" + name + "/target/")) {
                    assertEquals(
                            name,
                            BUNDLE_OF_PACKAGE.computeIfAbsent(type.getPackageName(), any -> name),
                            type.getPackageName() + " is split");
                }
            }
        }
        assertEquals(MANIFESTS.keySet(), Set.copyOf(BUNDLE_OF_PACKAGE.values()));
    }

    /** Returns the names in a header of a bundle's manifest, each with what follows it. */
    private static Map<String, String> clauses(String bundle, String header) {
        Map<String, String> clauses = new HashMap<>();
        Matcher clause = Pattern.compile("([\\w.]+)((?:\"[^\"]*\"|[^,])*)")
                .matcher(Objects.requireNonNullElse(MANIFESTS.get(bundle).getValue(header), ""));
        while (clause.find()) {
            clauses.put(clause.group(1), clause.group(2));
        }
        return clauses;
    }

    @Test
    void noPackagesFormACycleOutsideTheReleasedApi() {
        SlicesRuleDefinition.slices()
                .assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        // EMF generates the model's interfaces, implementations and utilities as one.
                        String slice = type.getPackageName()
                                .replaceFirst("^(org.kneepoint.api)\\..*", "$1")
                                .replaceFirst("^(org.kneepoint.model)\\.(impl|util)$", "$1");
                        return slice.startsWith(OURS) ? SliceIdentifier.of(slice) : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(classes);
    }

    /** Commands run on a plain class path, where OSGi is not there to refuse anything. */
    @Test
    void aBundleUsesOnlyWhatItRequiresAndIsExportedToIt() {
        Set<String> breaches = new TreeSet<>();
        for (JavaClass type : classes) {
            String user = BUNDLE_OF_PACKAGE.get(type.getPackageName());
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                String used = dependency.getTargetClass().getBaseComponentType().getPackageName();
                String owner = BUNDLE_OF_PACKAGE.getOrDefault(used, user);
                if (!owner.equals(user) && !mayUse(user, owner, used)) {
                    breaches.add(user + " uses " + used + " in " + type.getSimpleName());
                }
            }
        }
        assertEquals(Set.of(), breaches);
    }

    private static boolean mayUse(String user, String owner, String used) {
        String terms = clauses(owner, "Export-Package").getOrDefault(used, "");
        boolean supported = terms.contains("version=");
        boolean friend = List.of(terms.split("[\", ]+")).contains(user);
        return clauses(user, "Require-Bundle").containsKey(owner) && (supported || friend);
    }

    @Test
    void onlyTheApiAndTheTestKitAreExportedToAll() {
        MANIFESTS
                .keySet()
                .forEach(bundle -> clauses(bundle, "Export-Package")
                        .forEach((name, terms) -> assertEquals(
                                !bundle.matches(OURS + "(api|testkit)") || name.endsWith(".internal"),
                                terms.contains("x-friends"),
                                name)));
    }

    @ParameterizedTest
    @CsvSource({
        "strings, api",
        "circuit, api",
        "engine, api strings circuit",
        "analysis, api strings circuit engine",
        "diode, api",
        "mppt, api",
        "power, api circuit"
    })
    void theLowerBundlesKnowOnlyThoseBelowThem(String bundle, String below) {
        assertEquals(
                Stream.of(below.split(" ")).map(name -> OURS + name).collect(Collectors.toSet()),
                clauses(OURS + bundle, "Require-Bundle").keySet());
    }

    @Test
    void theEngineSeesNoEclipseAndNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(OURS + "engine..", OURS + "circuit..", OURS + "strings..", OURS + "analysis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.emf..", "org.eclipse.core..", "org.osgi..", "java.nio.file..", "java.io..")
                .check(classes);
    }

    @Test
    void onlyTheWorkbenchSeesSwt() {
        noClasses()
                .that()
                .resideOutsideOfPackage(OURS + "ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.jface..", "org.eclipse.ui..")
                .check(classes);
    }
}
