package org.isotherm.model.xml;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/** Reads XML into a tree. A document type is refused, so no entity is expanded and nothing is fetched. */
public final class XmlParser {
    private static final int DEEPEST = 50;
    private static final int MOST_ELEMENTS = 200_000;

    private final XMLStreamReader reader;
    private final String origin;
    private final List<String> comments = new ArrayList<>();
    private int elements;

    private XmlParser(XMLStreamReader reader, String origin) {
        this.reader = reader;
        this.origin = origin;
    }

    /** Messages call the document {@code origin}. A comment with no element after it moves in front of its parent. */
    public static XmlElement parse(InputStream in, String origin) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            XmlParser parser = new XmlParser(factory.createXMLStreamReader(in), origin);
            List<XmlElement> roots = new ArrayList<>();
            parser.readContent(0, roots);
            XmlElement root = roots.getFirst();
            parser.comments.addAll(0, root.comments());
            return new XmlElement(
                    root.name(), root.attributes(), root.text(), root.children(), parser.comments, root.line());
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            throw new InputException(
                            origin + (line == 0 ? "" : ", line " + line)
                                    + ": the file is cut off, damaged or not a study. "
                                    + e.getMessage().replaceFirst("(?s).*Message: ", ""),
                            e)
                    .withSubject(Subject.ofLine(origin, line));
        }
    }

    /** Reads up to the end of the current element, and returns its text. */
    private String readContent(int depth, List<XmlElement> children) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (reader.hasNext() && reader.next() != XMLStreamConstants.END_ELEMENT) {
            switch (reader.getEventType()) {
                case XMLStreamConstants.START_ELEMENT -> children.add(readElement(depth + 1));
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(reader.getText());
                case XMLStreamConstants.COMMENT -> comments.add(reader.getText());
                case XMLStreamConstants.DTD -> throw refuse("a study may not have a DOCTYPE. Remove it.");
                default -> {}
            }
        }
        return children.isEmpty() ? text.toString() : text.toString().strip();
    }

    private XmlElement readElement(int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw refuse("elements are nested more than " + DEEPEST + " deep.");
        }
        if (++elements > MOST_ELEMENTS) {
            throw refuse("there are more than " + MOST_ELEMENTS + " elements. Keep data in files of their own.");
        }
        QName name = reader.getName();
        int line = reader.getLocation().getLineNumber();
        Map<QName, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeName(i), reader.getAttributeValue(i));
        }
        List<String> own = new ArrayList<>(comments);
        comments.clear();
        List<XmlElement> children = new ArrayList<>();
        String text = readContent(depth, children);
        own.addAll(comments);
        comments.clear();
        return new XmlElement(name, attributes, text, children, own, line);
    }

    private InputException refuse(String reason) {
        int line = reader.getLocation().getLineNumber();
        return new InputException(origin + ", line " + line + ": " + reason).withSubject(Subject.ofLine(origin, line));
    }
}
