package org.isotherm.model;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.study.Study;
import org.isotherm.model.xml.XmlElement;
import org.isotherm.model.xml.XmlPrinter;
import org.isotherm.numerics.InputException;

/**
 * Copied steps or parts, as the clipboard contains them. A fragment of steps is an ordinary study file.
 *
 * @param partDepth the number of containers between {@code study} and the copied elements: 0 for steps
 */
public record StudyFragment(Study study, int partDepth) {
    private static final QName DEPTH_ATTRIBUTE = new QName("partDepth");

    /** Messages call the text {@code origin}. */
    public static StudyFragment parseXml(StudyFormat format, String text, String origin) {
        XmlElement root = StudyFormat.parseXml(text.getBytes(StandardCharsets.UTF_8), origin);
        String depth = root.attributes().getOrDefault(DEPTH_ATTRIBUTE, "0");
        if (!depth.matches("\\d")) {
            throw new InputException(origin + ": " + DEPTH_ATTRIBUTE + " must be from 0 to 9, but is '" + depth + "'.");
        }
        return new StudyFragment(format.read(replaceDepth(root, 0), origin), Integer.parseInt(depth));
    }

    public String toXml() {
        return XmlPrinter.print(replaceDepth(StudyWriter.element(study), partDepth));
    }

    private static XmlElement replaceDepth(XmlElement root, int depth) {
        Map<QName, String> attributes = new LinkedHashMap<>(root.attributes());
        attributes.compute(DEPTH_ATTRIBUTE, (_, _) -> depth == 0 ? null : Integer.toString(depth));
        return new XmlElement(root.name(), attributes, root.text(), root.children(), root.comments(), root.line());
    }

    /** Returns the copied steps or parts. */
    public List<EObject> getElements() {
        List<EObject> elements = study.eContents();
        for (int level = 0; level < partDepth; level++) {
            elements = elements.stream()
                    .flatMap(container -> container.eContents().stream())
                    .toList();
        }
        return elements;
    }
}
