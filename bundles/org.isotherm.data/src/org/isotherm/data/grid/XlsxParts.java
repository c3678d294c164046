package org.isotherm.data.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the XML parts of an xlsx file. It reads no document type, and so fetches nothing. */
final class XlsxParts implements AutoCloseable {
    private static final XMLInputFactory XML = factory();

    private final ZipFile zip;

    /** Looks at the element that the reader is at, and says whether to go on. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(String element, XMLStreamReader reader) throws XMLStreamException;
    }

    /** What a part refers to: the last word of the link's type, and the path of the other part. */
    record Link(String type, String path) {}

    XlsxParts(Path file) throws IOException {
        zip = new ZipFile(file.toFile());
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    boolean has(String part) {
        return entry(part).isPresent();
    }

    private Optional<? extends ZipEntry> entry(String part) {
        return zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                .findFirst();
    }

    /** Visits the start of each element that the visitor has not itself read past. */
    void walk(String part, Visitor visitor) throws IOException, XMLStreamException {
        try (InputStream in =
                zip.getInputStream(entry(part).orElseThrow(() -> new IOException(part + " is missing")))) {
            XMLStreamReader reader = XML.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && !visitor.visit(reader.getLocalName(), reader)) {
                    return;
                }
            }
        }
    }

    /** The links of a part, or with an empty path those of the file, by their ids. */
    Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        walk(folder + "_rels/" + part.substring(folder.length()) + ".rels", (element, reader) -> {
            if (element.equals("Relationship")) {
                String target = attribute(reader, "Target");
                links.put(
                        attribute(reader, "Id"),
                        new Link(
                                attribute(reader, "Type").replaceFirst(".*/", ""),
                                target.startsWith("/")
                                        ? target.substring(1)
                                        : (folder + target).replaceAll("[^/]+/\\.\\./|(?<=^|/)\\./", "")));
            }
            return true;
        });
        return links;
    }

    /** In any namespace; empty if it is absent. */
    static String attribute(XMLStreamReader reader, String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    /** Moves to the next element within the one of this name. False at that one's end. */
    static boolean nextWithin(XMLStreamReader reader, String parent) throws XMLStreamException {
        for (int event = reader.next(); event != XMLStreamConstants.START_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(parent)) {
                return false;
            }
        }
        return true;
    }

    /** The text of a string in several runs of type, without its phonetic guides. */
    static String richText(XMLStreamReader reader) throws XMLStreamException {
        String parent = reader.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean inGuide = false;
        while (nextWithin(reader, parent)) {
            inGuide |= reader.getLocalName().equals("rPh");
            if (!inGuide && reader.getLocalName().equals("t")) {
                text.append(reader.getElementText());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
