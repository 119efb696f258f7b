package org.kneepoint.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.eclipse.osgi.util.ManifestElement;
import org.kneepoint.api.BadInputException;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/**
 * What a jar says of itself, read without running any of it.
 *
 * @param providers the names of its classes, by the name of the contract that they are offered under
 * @param extendsWorkbench whether it has a plugin.xml, which may add a view
 */
record JarDescription(
        String id, String version, Map<String, Set<String>> providers, boolean extendsWorkbench, Attributes headers) {
    static final String API = "org.kneepoint.api";

    /** The version at which the API's manifest exports its packages. */
    private static final Version API_VERSION = new Version(0, 1, 0);

    private static final String SERVICES = "META-INF/services/";
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation\\s+class=[\"']([\\w.$]+)");
    private static final Pattern PROVIDES = Pattern.compile("<provide\\s+interface=[\"']([\\w.$]+)");

    /** Takes the id to use if the jar is no bundle. */
    static JarDescription read(Path file, String spareId) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes headers = Objects.requireNonNullElse(jar.getManifest(), new Manifest())
                    .getMainAttributes();
            Map<String, Set<String>> providers = new TreeMap<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith(SERVICES + API + ".")) {
                    text(jar, entry)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(provider -> add(providers, name.substring(SERVICES.length()), provider));
                } else if (name.startsWith("OSGI-INF/") && name.endsWith(".xml")) {
                    String component = text(jar, entry);
                    IMPLEMENTATION
                            .matcher(component)
                            .results()
                            .forEach(provider -> PROVIDES.matcher(component)
                                    .results()
                                    .filter(contract -> contract.group(1).startsWith(API + "."))
                                    .forEach(contract -> add(providers, contract.group(1), provider.group(1))));
                }
            }
            return new JarDescription(
                    header(headers, "Bundle-SymbolicName", spareId)
                            .split(";")[0]
                            .strip(),
                    header(headers, "Bundle-Version", ""),
                    providers,
                    jar.getEntry("plugin.xml") != null,
                    headers);
        }
    }

    private static void add(Map<String, Set<String>> providers, String contract, String provider) {
        providers.computeIfAbsent(contract, key -> new TreeSet<>()).add(provider);
    }

    private static String header(Attributes headers, String name, String otherwise) {
        return Objects.requireNonNullElse(headers.getValue(name), otherwise);
    }

    private static String text(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8).replace("\ufeff", "");
        }
    }

    /** Throws a {@link BadInputException} if it was built for another version of the API. */
    void checkApi() throws BundleException {
        for (String header : List.of("Import-Package", "Require-Bundle")) {
            for (ManifestElement need : Objects.requireNonNullElse(
                    ManifestElement.parseHeader(header, headers.getValue(header)), new ManifestElement[0])) {
                String range = need.getAttribute(header.equals("Import-Package") ? "version" : "bundle-version");
                if (need.getValue().startsWith(API)
                        && range != null
                        && !new VersionRange(range).includes(API_VERSION)) {
                    throw new BadInputException("it needs version " + range + " of the API, and this Kneepoint has "
                            + API_VERSION + ". Build it against this one, or get the Kneepoint that it was built for.");
                }
            }
        }
    }
}
