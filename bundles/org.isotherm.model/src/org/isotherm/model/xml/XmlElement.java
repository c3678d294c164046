package org.isotherm.model.xml;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/**
 * An immutable XML element with the comments that stood before it.
 *
 * @param line where its start tag ended in the file, or 0
 */
public record XmlElement(
        QName name,
        Map<QName, String> attributes,
        String text,
        List<XmlElement> children,
        List<String> comments,
        int line) {
    public XmlElement {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        children = List.copyOf(children);
        comments = List.copyOf(comments);
    }

    /** The attribute without a namespace, or null. */
    public String attribute(String localName) {
        return attributes.get(new QName(localName));
    }
}
