package org.isotherm.ui.session;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Declarations;
import org.isotherm.model.FilePaths;
import org.isotherm.model.StudyFragment;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.InputException;
import org.isotherm.solver.Location;

/** Steps or parts as the text of a study, with absolute paths so that they work wherever they are pasted. */
public record Clipping(StudyDocument document) {

    public String ofSteps(List<Step> steps) {
        return write(EcoreUtil.copyAll(steps), 0);
    }

    /** The parts must be of one list. */
    public String ofParts(List<EObject> parts) {
        EObject inner = null;
        List<EObject> content = List.copyOf(EcoreUtil.copyAll(parts));
        for (EObject part = parts.getFirst(); !(part instanceof Step); part = part.eContainer()) {
            inner = EcoreUtil.create(part.eContainer().eClass());
            new ChildList(inner, part.eContainmentFeature()).setItems(content);
            content = List.of(inner);
        }
        return write(List.of((Step) inner), depth(parts.getFirst()));
    }

    private static int depth(EObject part) {
        return part instanceof Step ? 0 : 1 + depth(part.eContainer());
    }

    private String write(Collection<Step> steps, int partDepth) {
        Study clipping = StudyFactory.eINSTANCE.createStudy();

        clipping.getSteps().addAll(steps);
        FilePaths.rewrite(
                clipping, path -> document.plan().location().resolve(path).toString());
        return new StudyFragment(clipping, partDepth).toXml();
    }

    /** Pastes beside or into the selected part, and returns what was added. */
    public List<? extends EObject> paste(String text, Optional<EObject> selected) {
        if (!text.contains("<study")) {
            throw new InputException("The clipboard holds no steps or parts. Copy some in the tree of a study first.");
        }
        StudyFragment fragment =
                StudyFragment.parseXml(document.plan().catalog().format(), text, "The clipboard");
        Location location = document.plan().location();
        FilePaths.rewrite(fragment.study(), path -> FilePaths.from(location.studyFolder(), location.resolve(path)));
        List<EObject> copies = List.copyOf(EcoreUtil.copyAll(fragment.getElements()));
        if (copies.isEmpty()) {
            return copies;
        }
        return fragment.partDepth() > 0
                ? pasteParts(copies, selected)
                : new StepEdits(document)
                        .addCopies(
                                copies.stream().map(Step.class::cast).toList(),
                                selected.flatMap(StudyPaths::stepOf).stream().toList(),
                                "Paste");
    }

    private List<EObject> pasteParts(List<EObject> parts, Optional<EObject> selected) {
        ChildList list = selected.stream()
                .flatMap(part -> Stream.concat(
                        Stream.of(part).filter(own -> own.eContainer() != null).map(ChildList::holding),
                        ChildList.of(part).stream()))
                .filter(each -> parts.stream().allMatch(each.feature().getEReferenceType()::isInstance))
                .findFirst()
                .orElseThrow(() -> new InputException("The clipboard holds a part of the kind '"
                        + Declarations.label(parts.getFirst().eClass())
                        + "'. Select a step that has such parts, and paste again."));
        return new PartEdits(document).add(list, parts, selected, "Paste");
    }
}
