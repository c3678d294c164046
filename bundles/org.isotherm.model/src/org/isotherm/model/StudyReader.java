package org.isotherm.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.study.AbsentStep;
import org.isotherm.model.study.Part;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.model.xml.XmlElement;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Subject;

/** Turns XML into a study by reflection on the Ecore classes. Whatever it would have to drop is an error. */
final class StudyReader {
    private static final int MOST_REPORTED = 20;

    private final Map<String, EPackage> packages;
    private final String origin;
    private final List<Diagnostic> faults = new ArrayList<>();

    StudyReader(Map<String, EPackage> packages, String origin) {
        this.packages = packages;
        this.origin = origin;
    }

    Study read(XmlElement root) {
        Study study = StudyFactory.eINSTANCE.createStudy();
        fill(study, root);
        if (!faults.isEmpty()) {
            throw new StudySyntaxException(faults.stream().limit(MOST_REPORTED).toList());
        }
        return study;
    }

    private void fill(EObject target, XmlElement element) {
        if (target instanceof Part part) {
            part.setLine(element.line());
            part.getComments().addAll(element.comments());
        }
        Set<EAttribute> given = new HashSet<>();
        element.attributes().forEach((name, value) -> {
            if (!name.equals(target instanceof Study ? StudyFormat.VERSION_ATTRIBUTE : StudyFormat.ROLE_ATTRIBUTE)) {
                setValue(target, name, value, element, given);
            }
        });
        if (!element.text().isBlank()) {
            refuse(
                    element,
                    "there is stray text in <" + element.name().getLocalPart() + ">. Remove it, or make it a comment.");
        }
        for (XmlElement child : element.children()) {
            if (!child.name().getNamespaceURI().isEmpty()) {
                addChild(target, child);
            } else if (child.children().isEmpty() && child.attributes().isEmpty()) {
                setValue(target, child.name(), child.text(), child, given);
                if (target instanceof Part part) {
                    part.getComments().addAll(child.comments());
                }
            } else {
                refuse(child, "<" + child.name() + "> needs the prefix of its module, as in <data:DataTable>.");
            }
        }
    }

    private void setValue(EObject target, QName name, String text, XmlElement place, Set<EAttribute> given) {
        Map<String, EAttribute> known = new LinkedHashMap<>();
        StudyFormat.stored(target.eClass()).forEach(attribute -> known.put(StudyFormat.xmlName(attribute), attribute));
        EAttribute attribute = known.get(name.toString());
        if (attribute == null) {
            refuse(
                    place,
                    target.eClass().getName() + " has no parameter '" + name + "'. "
                            + Names.suggest(name.toString(), known.keySet()));
            return;
        }
        try {
            if (attribute.isMany()) {
                list(target, attribute).add(Literals.parse(attribute.getEAttributeType(), text));
            } else {
                Object value = new Parameter(attribute).parse(text);
                if (!given.add(attribute) && !Objects.equals(value, target.eGet(attribute))) {
                    throw new InputException("it takes one value, but is given twice.");
                }
                target.eSet(attribute, value);
            }
        } catch (InputException e) {
            refuse(place, name + ": " + e.getMessage());
        }
    }

    private void addChild(EObject parent, XmlElement element) {
        EPackage module = packages.get(element.name().getNamespaceURI());
        if (module == null && parent instanceof Study study) {
            AbsentStep absent = StudyFactory.eINSTANCE.createAbsentStep();
            absent.setName(element.attribute("name"));
            absent.setLine(element.line());
            absent.setSource(element);
            absent.getComments().addAll(element.comments());
            study.getSteps().add(absent);
            return;
        }
        String typeName = element.name().getLocalPart();
        if (module == null || !(module.getEClassifier(typeName) instanceof EClass type) || type.isAbstract()) {
            refuse(
                    element,
                    "there is no '" + typeName + "' in " + element.name().getNamespaceURI() + "."
                            + (module == null
                                    ? ""
                                    : " "
                                            + Names.suggest(
                                                    typeName,
                                                    module.getEClassifiers().stream()
                                                            .map(EClassifier::getName)
                                                            .toList())));
            return;
        }
        String role = element.attributes().get(StudyFormat.ROLE_ATTRIBUTE);
        EReference feature = StudyFormat.holders(parent.eClass(), type).stream()
                .filter(holder -> role == null || role.equals(holder.getName()))
                .findFirst()
                .orElse(null);
        if (feature == null || !feature.isMany() && parent.eIsSet(feature)) {
            refuse(
                    element,
                    parent.eClass().getName() + " cannot hold " + (feature == null ? "this " : "a second ") + typeName
                            + ".");
            return;
        }
        EObject child = EcoreUtil.create(type);
        if (feature.isMany()) {
            list(parent, feature).add(child);
        } else {
            parent.eSet(feature, child);
        }
        fill(child, element);
    }

    @SuppressWarnings("unchecked") // EMF's lists check the type of each value themselves.
    private static List<Object> list(EObject owner, EStructuralFeature feature) {
        return (List<Object>) owner.eGet(feature);
    }

    private void refuse(XmlElement place, String reason) {
        faults.add(Diagnostic.of("model.syntax", origin + ", line " + place.line() + ": " + reason)
                .withSubject(Subject.ofLine(origin, place.line())));
    }
}
