package org.kneepoint.model.file;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.DesignPackage;
import org.kneepoint.model.parts.Designs;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * EMF's XML loader, made strict: it stops at the first fault and says it in plain words, and nothing
 * in a file can make it open another file or address.
 */
@NonNullByDefault({})
final class DesignHandler extends SAXXMLHandler {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    private final String fileName;
    private final int linesAbove;
    private final Set<String> ids = new HashSet<>();
    private int depth;
    private boolean rootSeen;

    DesignHandler(String fileName, int linesAbove, XMLResource resource, Map<?, ?> options) {
        super(resource, new XMLHelperImpl(resource), options);
        this.fileName = fileName;
        this.linesAbove = linesAbove;
    }

    void read(Reader xml) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature(NO_DOCTYPE, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.newSAXParser().parse(new InputSource(xml), this);
        } catch (SAXParseException malformed) {
            throw at(malformed.getLineNumber(), explain(malformed));
        } catch (SAXException | ParserConfigurationException | IOException unexpected) {
            throw new IllegalStateException("The XML parser failed.", unexpected);
        }
    }

    private String explain(SAXParseException malformed) {
        String detail = String.valueOf(malformed.getMessage());
        if (detail.contains(NO_DOCTYPE)) {
            return "a design may not have a DOCTYPE, since one can read other files. Remove it.";
        }
        return rootSeen
                ? "the design is cut short or damaged, so restore it from a backup or mend the XML. " + detail
                : "this is not a Kneepoint design, or its beginning is cut short.";
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (depth++ == 0) {
            checkRoot(name, attributes);
        } else if (name.contains(":")) {
            throw here("a design has no element <" + name + ">.");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            checkAttribute(name, attributes.getQName(i), attributes.getValue(i));
        }
        super.startElement(uri, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        depth--;
        super.endElement(uri, localName, name);
    }

    /** EMF would drop text that stands outside an attribute, and with it what its writer meant. */
    @Override
    public void characters(char[] characters, int start, int length) {
        String stray = new String(characters, start, length).strip();
        if (text == null && !stray.isEmpty()) {
            throw here("there is stray text \"" + stray.lines().findFirst().orElse("")
                    + "\". Values belong in attributes.");
        }
        super.characters(characters, start, length);
    }

    private void checkRoot(String name, Attributes attributes) {
        String prefix = name.contains(":") ? ":" + name.substring(0, name.indexOf(':')) : "";
        if (!name.matches("(.*:)?design") || !DesignPackage.eNS_URI.equals(attributes.getValue("xmlns" + prefix))) {
            throw here("this is XML, but not a Kneepoint design.");
        }
        rootSeen = true;
        String version = attributes.getValue("formatVersion");
        if (version == null || !version.matches("[1-9]\\d*(\\.\\d+)*")) {
            throw here("the design needs a formatVersion, such as \"" + Designs.FORMAT_VERSION + "\".");
        }
        if (!version.matches("\\d{1,9}") || Integer.parseInt(version) > Designs.FORMAT_VERSION) {
            throw here(
                    "the design has format version %s, from a newer Kneepoint. This one reads up to version %d, so upgrade to open it."
                            .formatted(version, Designs.FORMAT_VERSION));
        }
    }

    private void checkAttribute(String element, String name, String value) {
        if (name.equals("href") || (name.contains(":") && !name.startsWith("xmlns:"))) {
            throw here("<" + element + "> has no attribute \"" + name + "\".");
        }
        boolean isId = name.equals("id");
        if ((isId || (element.equals("wire") && name.matches("from|to") && !value.isEmpty()))
                && !value.matches("[\\p{L}\\p{N}_.-]+")) {
            throw here("\"" + value + "\" cannot be an id. Use letters, digits, dots, dashes and underscores.");
        }
        if (isId && !ids.add(value)) {
            throw here("the id \"" + value + "\" is used twice.");
        }
    }

    /** EMF would let a second {@code <weather>} replace the first without a word. */
    @Override
    protected void handleFeature(String prefix, String name) {
        EObject parent = objects.peekEObject();
        EStructuralFeature feature = parent == null ? null : getFeature(parent, prefix, name, true);
        if (parent != null && feature != null && !feature.isMany() && parent.eIsSet(feature)) {
            throw here("there is more than one <" + name + ">. Keep one.");
        }
        super.handleFeature(prefix, name);
    }

    /** EMF would download the package of a namespace that it does not know. */
    @Override
    protected EPackage getPackageForURI(String location) {
        return DesignPackage.eNS_URI.equals(location) ? DesignPackage.eINSTANCE : null;
    }

    @Override
    public void error(XMIException fault) {
        String cause;
        if (fault instanceof UnresolvedReferenceException loose) {
            cause = "a wire is loose: no component has the id \"" + loose.getReference() + "\".";
        } else if (fault instanceof FeatureNotFoundException unknown) {
            cause = "\"" + unknown.getName() + "\" is not an element or attribute that can stand here.";
        } else if (fault instanceof IllegalValueException illegal) {
            cause = "\"" + illegal.getFeature().getName() + "\" must be "
                    + (illegal.getValue() instanceof EObject ? "the id of a component." : "a whole number.");
        } else {
            cause = "this is not part of a design.";
        }
        throw at(fault.getLine(), cause);
    }

    private BadInputException here(String cause) {
        return at(getLineNumber(), cause);
    }

    private BadInputException at(int line, String cause) {
        return new BadInputException(fileName + (line > 0 ? ", line " + (line + linesAbove) : "") + ": " + cause);
    }
}
