package org.isotherm.modules;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Parameter;

/** The classes and parameters that the modules declare. */
final class Declared {
    private Declared() {}

    /** Those that can be made: steps and their parts. */
    static List<EClass> classes() {
        return Examples.CATALOG.kinds().stream()
                .map(kind -> kind.type().getEPackage())
                .distinct()
                .flatMap(module -> module.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract())
                .toList();
    }

    static Stream<Parameter> parameters() {
        return classes().stream().flatMap(type -> Parameter.of(type).stream()).distinct();
    }

    static String path(Parameter parameter) {
        EClass owner = parameter.attribute().getEContainingClass();
        return owner.getEPackage().getNsPrefix() + ":" + owner.getName() + "." + parameter.name();
    }
}
