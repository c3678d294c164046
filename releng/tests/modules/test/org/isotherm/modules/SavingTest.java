package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.study.Named;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.ListSyntax;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
    private static final List<EClass> CLASSES = Declared.classes();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void aStudyWithRandomStepsOfEveryKindSurvivesSavingAndLoading(int seed, @TempDir Path folder) {
        RandomValues random = new RandomValues(seed);
        Study study = StudyFactory.eINSTANCE.createStudy();
        study.setTitle(random.text());
        study.setDescription(random.text());
        Examples.CATALOG.kinds().forEach(kind -> study.getSteps().add((Step) filled(kind.type(), random)));
        Path file = folder.resolve("random.study");
        StudyFormat.save(study, file);
        Study loaded = Examples.CATALOG.format().load(file);
        assertEquals(values(study), values(loaded));
        assertEquals(StudyFormat.write(study), StudyFormat.write(loaded));
    }

    private static List<?> values(Study study) {
        return Setting.within(study).stream()
                .map(setting -> List.of(setting.path(), setting.parameter().values(setting.owner())))
                .toList();
    }

    private static EObject filled(EClass type, RandomValues random) {
        EObject part = EcoreUtil.create(type);
        if (part instanceof Named named) {
            named.setName("n" + random.below(1_000_000));
        }
        for (Parameter parameter : Parameter.of(type)) {
            Setting setting = new Setting(part, parameter);
            if (random.below(3) > 0) {
                boolean isList = parameter.attribute().isMany() && !parameter.isMultiline();
                setting.set(random.literal(setting)
                        .orElseGet(
                                () -> isList ? ListSyntax.join(List.of(random.text(), random.text())) : random.text()));
            }
        }
        for (EReference holder : type.getEAllContainments()) {
            List<EClass> fitting = CLASSES.stream()
                    .filter(holder.getEReferenceType()::isSuperTypeOf)
                    .toList();
            List<EObject> children = Stream.generate(() -> filled(random.among(fitting), random))
                    .limit(fitting.isEmpty() ? 0 : 1 + random.below(3))
                    .toList();
            part.eSet(
                    holder,
                    holder.isMany() ? children : children.stream().findFirst().orElse(null));
        }
        return part;
    }
}
