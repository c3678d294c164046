package org.isotherm.solver;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Declares kinds of step at run time, as an add-on does in its Ecore file. */
public final class TestSteps {
    private TestSteps() {}

    /** A class of scenario in the namespace {@code urn:test}. */
    public static EClass type(String name, EAttribute... attributes) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        type.getESuperTypes().add(StudyPackage.Literals.SCENARIO);
        type.getEStructuralFeatures().addAll(List.of(attributes));
        EPackage module = EcoreFactory.eINSTANCE.createEPackage();
        module.setNsURI("urn:test");
        module.setNsPrefix("test");
        module.getEClassifiers().add(type);
        module.setEFactoryInstance(new org.eclipse.emf.ecore.impl.EFactoryImpl() {
            @Override
            public EObject create(EClass created) {
                org.isotherm.model.study.impl.ScenarioImpl step = new org.isotherm.model.study.impl.ScenarioImpl() {};
                step.eSetClass(created);
                return step;
            }
        });
        return type;
    }

    public static EAttribute number(String name, String range) {
        return attribute(name, EcorePackage.Literals.EDOUBLE, 1, "range", range);
    }

    /** Names steps that give a {@link Double}. */
    public static EAttribute inputs() {
        return attribute("inputs", EcorePackage.Literals.ESTRING, -1, "input", Double.class.getName());
    }

    private static EAttribute attribute(String name, EDataType type, int upperBound, String key, String value) {
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName(name);
        attribute.setEType(type);
        attribute.setUpperBound(upperBound);
        EcoreUtil.setAnnotation(attribute, "urn:isotherm", key, value);
        return attribute;
    }

    public static double value(Step step, String name) {
        return (Double) step.eGet(step.eClass().getEStructuralFeature(name));
    }

    /** A kind whose steps give a {@link Double}. */
    public record Kind(EClass type, BiFunction<Step, StepContext, Result> work) implements StepKind<Step> {
        @Override
        public List<Class<?>> provides() {
            return List.of(Double.class);
        }

        @Override
        public Result run(Step step, StepContext context) {
            return work.apply(step, context);
        }
    }
}
