package org.kneepoint.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.OutputFile;
import org.kneepoint.files.TextFile;
import org.kneepoint.model.Design;
import org.kneepoint.model.DesignPackage;
import org.kneepoint.model.Identified;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;

/** Turns designs into XML and back. The same design always gives the same text. */
public final class DesignFile {
    public static final String EXTENSION = ".kpd";

    private static final URI NAME = URI.createURI("design" + EXTENSION);

    private DesignFile() {}

    /**
     * Returns the design in a file. Its values and wiring are not checked, so that a faulty design can
     * be opened and mended.
     *
     * @throws BadInputException if the file is missing, damaged, no design, or from a newer Kneepoint
     */
    public static Design load(Path file) {
        return parse(file.toString(), TextFile.read(file));
    }

    /** Does as {@link #load}, with a name for the messages. */
    public static Design parse(String name, String xml) {
        XMLResource resource = new IndexedResource();
        // Editors and mail leave blank lines before the declaration, where XML allows none.
        String text = xml.stripLeading();
        int linesAbove = (int) xml.substring(0, xml.length() - text.length())
                .chars()
                .filter(c -> c == '\n')
                .count();
        new DesignHandler(name, linesAbove, resource, options()).read(new StringReader(text));
        Design design = Edits.complete((Design) resource.getContents().remove(0));
        design.eAllContents().forEachRemaining(DesignFile::ensureId);
        return design;
    }

    private static void ensureId(EObject part) {
        if (part instanceof Identified identified && identified.getId() == null) {
            identified.setId(
                    Edits.newId(part.eContainmentFeature() == DesignPackage.Literals.CIRCUIT__WIRES ? "wire" : "part"));
        }
    }

    /** Writes a design. What the file held before, if that differs, is first kept as its {@link #backupOf backup}. */
    public static void save(Design design, Path file) {
        byte[] xml = toXml(design).getBytes(StandardCharsets.UTF_8);
        OutputFile.check(file);
        if (Files.isRegularFile(file)) {
            byte[] old = TextFile.bytes(file);
            if (old.length > 0 && !Arrays.equals(old, xml)) {
                OutputFile.write(backupOf(file), out -> out.write(old));
            }
        }
        OutputFile.write(file, out -> out.write(xml));
    }

    public static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".bak");
    }

    public static String toXml(Design design) {
        XMLResource resource = new XMLResourceImpl(NAME);
        Design copy = EcoreUtil.copy(design);
        copy.setFormatVersion(Designs.formatVersionOf(design));
        resource.getContents().add(copy);
        Map<Object, Object> options = options();
        options.put(XMLResource.OPTION_ENCODING, "UTF-8");
        options.put(XMLResource.OPTION_LINE_DELIMITER, "\n");
        StringWriter xml = new StringWriter();
        try {
            resource.save(xml, options);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return xml.toString().replace("\r\n", "\n");
    }

    /** EMF would search the whole design for each end of each wire. */
    @NonNullByDefault({})
    private static final class IndexedResource extends XMLResourceImpl {
        IndexedResource() {
            super(NAME);
            setIntrinsicIDToEObjectMap(new HashMap<>());
        }

        @Override
        protected EObject getEObjectByID(String id) {
            return getIntrinsicIDToEObjectMap().get(id);
        }
    }

    private static Map<Object, Object> options() {
        EPackage.Registry packages = new EPackageRegistryImpl();
        packages.put(DesignPackage.eNS_URI, DesignPackage.eINSTANCE);
        Map<Object, Object> options = new HashMap<>();
        options.put(XMLResource.OPTION_EXTENDED_META_DATA, new BasicExtendedMetaData(packages));
        return options;
    }
}
