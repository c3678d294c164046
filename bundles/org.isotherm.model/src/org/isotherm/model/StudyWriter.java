package org.isotherm.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.isotherm.model.study.AbsentStep;
import org.isotherm.model.study.Part;
import org.isotherm.model.study.Study;
import org.isotherm.model.xml.XmlElement;

/** Turns a study into XML. Values that equal their default are left out. */
final class StudyWriter {
    private StudyWriter() {}

    static XmlElement element(EObject source) {
        if (source instanceof AbsentStep absent) {
            return absentElement(absent);
        }
        EClass type = source.eClass();
        QName name = new QName(
                type.getEPackage().getNsURI(),
                type.getName(),
                type.getEPackage().getNsPrefix());
        Map<QName, String> attributes = new LinkedHashMap<>();
        if (source instanceof Study) {
            name = StudyFormat.ROOT;
            attributes.put(StudyFormat.VERSION_ATTRIBUTE, Integer.toString(StudyFormat.VERSION));
        } else if (source.eContainer() != null
                && StudyFormat.holders(source.eContainer().eClass(), type).getFirst() != source.eContainingFeature()) {
            attributes.put(
                    StudyFormat.ROLE_ATTRIBUTE, source.eContainingFeature().getName());
        }
        List<XmlElement> children = new ArrayList<>();
        for (EAttribute attribute : StudyFormat.stored(type)) {
            Parameter parameter = new Parameter(attribute);
            QName key = new QName(StudyFormat.xmlName(attribute));
            if (attribute.isMany()) {
                parameter
                        .values(source)
                        .forEach(value ->
                                children.add(textElement(key, Literals.format(attribute.getEAttributeType(), value))));
            } else if (!parameter.text(source).equals(parameter.defaultText())) {
                String text = parameter.text(source);
                if (parameter.isMultiline() || text.contains("\n")) {
                    children.add(textElement(key, text));
                } else {
                    attributes.put(key, text);
                }
            }
        }
        source.eContents().forEach(child -> children.add(element(child)));
        return new XmlElement(
                name, attributes, "", children, source instanceof Part part ? part.getComments() : List.of(), 0);
    }

    private static XmlElement textElement(QName name, String text) {
        return new XmlElement(name, Map.of(), text, List.of(), List.of(), 0);
    }

    private static XmlElement absentElement(AbsentStep step) {
        XmlElement source = step.getSource();
        Map<QName, String> attributes = new LinkedHashMap<>(source.attributes());
        attributes.compute(new QName("name"), (_, _) -> step.getName());
        return new XmlElement(source.name(), attributes, source.text(), source.children(), step.getComments(), 0);
    }
}
