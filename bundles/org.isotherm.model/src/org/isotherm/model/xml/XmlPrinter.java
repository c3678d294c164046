package org.isotherm.model.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.isotherm.numerics.InputException;

/** Prints a tree as indented XML with wrapped attributes, and every namespace declared on the root. */
public final class XmlPrinter {
    private static final int WIDTH = 110;

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Map<String, String> prefixes = new LinkedHashMap<>();

    private XmlPrinter() {}

    public static String print(XmlElement root) {
        XmlPrinter printer = new XmlPrinter();
        printer.collectNamespaces(root);
        printer.print(root, "");
        return printer.out.toString();
    }

    private void collectNamespaces(XmlElement element) {
        declare(element.name());
        element.attributes().keySet().forEach(this::declare);
        element.children().forEach(this::collectNamespaces);
    }

    private void declare(QName name) {
        String uri = name.getNamespaceURI();
        if (!uri.isEmpty() && !uri.equals(XMLConstants.XML_NS_URI) && !prefixes.containsKey(uri)) {
            String prefix = name.getPrefix().isEmpty() ? "ns" : name.getPrefix();
            while (prefixes.containsValue(prefix)) {
                prefix += "_";
            }
            prefixes.put(uri, prefix);
        }
    }

    private String qualified(QName name) {
        String uri = name.getNamespaceURI();
        return uri.isEmpty() ? name.getLocalPart() : prefixes.getOrDefault(uri, "xml") + ":" + name.getLocalPart();
    }

    private void print(XmlElement element, String indent) {
        element.comments().forEach(comment -> out.append(indent + "<!--" + comment + "-->\n"));
        List<String> attributes = new ArrayList<>();
        if (indent.isEmpty()) {
            prefixes.forEach((uri, prefix) -> attributes.add(attribute("xmlns:" + prefix, uri)));
        }
        element.attributes().forEach((name, value) -> attributes.add(attribute(qualified(name), value)));
        String tag = qualified(element.name());
        out.append(indent + "<" + tag);
        for (String attribute : attributes) {
            boolean fits = out.length() - out.lastIndexOf("\n") + attribute.length() <= WIDTH;
            out.append(fits ? " " : "\n    " + indent).append(attribute);
        }
        if (element.children().isEmpty() && element.text().isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append('>').append(escape(element.text()));
        if (!element.children().isEmpty()) {
            out.append('\n');
            element.children().forEach(child -> print(child, indent + "  "));
            out.append(indent);
        }
        out.append("</" + tag + ">\n");
    }

    private static String attribute(String name, String value) {
        return name + "=\""
                + escape(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }

    private static String escape(String text) {
        text.codePoints()
                .filter(c ->
                        c < ' ' && "\t\n\r".indexOf(c) < 0 || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF)
                .findFirst()
                .ifPresent(c -> {
                    throw new InputException(String.format(
                            Locale.ROOT, "A study cannot hold the character U+%04X. Remove it from '%.40s'.", c, text));
                });
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("]]>", "]]&gt;")
                .replace("\r", "&#13;");
    }
}
