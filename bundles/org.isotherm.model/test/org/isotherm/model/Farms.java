package org.isotherm.model;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.model.study.impl.NamedImpl;
import org.isotherm.model.study.impl.PartImpl;
import org.isotherm.model.study.impl.ScenarioImpl;

/** A module that is declared at run time, with every kind of parameter and child. */
final class Farms {
    private static final EPackage MODULE = module();
    static final StudyFormat FORMAT = new StudyFormat(List.of(MODULE));

    private Farms() {}

    static Study read(String steps) {
        return FORMAT.read("<study format='1' xmlns:f='urn:farm'>\n" + steps + "</study>", "farm.study");
    }

    static List<String> problems(Study study) {
        Problems problems = new Problems();
        StudyValidator.validate(study, problems);
        return problems.list().stream().map(Problem::toString).toList();
    }

    private static EPackage module() {
        EClass field = type(
                "Field",
                StudyPackage.Literals.NAMED,
                attribute("area", EcorePackage.Literals.EDOUBLE, 1, "range", "[0, inf)"));
        EClass fence = type(
                "Fence",
                StudyPackage.Literals.PART,
                attribute("posts", EcorePackage.Literals.EINT, 1, "range", "[0, 99]"));
        EClass farm = type(
                "Farm",
                StudyPackage.Literals.SCENARIO,
                attribute("interestRate", EcorePackage.Literals.EDOUBLE, 1, "range", "[0, 1)"),
                attribute("growth", EcorePackage.Literals.EDOUBLE_OBJECT, 1, "usual", "[-0.2, 0.2]"),
                attribute("organic", EcorePackage.Literals.EBOOLEAN, 1, "help", ""),
                attribute("crops", EcorePackage.Literals.ESTRING, -1, "help", ""),
                attribute("yields", EcorePackage.Literals.EDOUBLE, -1, "range", "[0, 10]"),
                attribute("suppliers", EcorePackage.Literals.ESTRING, -1, "input", Object.class.getName()),
                attribute("watched", EcorePackage.Literals.ESTRING, 1, "path", "quantity"),
                children("fields", field),
                children("fences", fence));
        EPackage module = EcoreFactory.eINSTANCE.createEPackage();
        module.setNsURI("urn:farm");
        module.setNsPrefix("f");
        module.getEClassifiers().addAll(List.of(farm, field, fence));
        module.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(EClass type) {
                InternalEObject part =
                        type == farm ? new ScenarioImpl() {} : type == field ? new NamedImpl() {} : new PartImpl() {};
                part.eSetClass(type);
                return part;
            }
        });
        return module;
    }

    private static EClass type(String name, EClass parent, EStructuralFeature... features) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        type.getESuperTypes().add(parent);
        type.getEStructuralFeatures().addAll(List.of(features));
        return type;
    }

    private static EAttribute attribute(String name, EDataType type, int most, String key, String value) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        EcoreUtil.setAnnotation(attribute, "urn:isotherm", key, value);
        return named(attribute, name, type, most);
    }

    private static EReference children(String name, EClass type) {
        EReference children = EcoreFactory.eINSTANCE.createEReference();
        children.setContainment(true);
        return named(children, name, type, -1);
    }

    private static <F extends EStructuralFeature> F named(F feature, String name, EClassifier type, int most) {
        feature.setName(name);
        feature.setEType(type);
        feature.setUpperBound(most);
        return feature;
    }
}
