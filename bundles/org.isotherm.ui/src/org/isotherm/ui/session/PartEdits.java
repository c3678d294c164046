package org.isotherm.ui.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.model.Declarations;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Named;

/** The edits that change which parts a step has. Each is one step of the undo history. */
public record PartEdits(StudyDocument document) {
    /** Adds them under free names, after the given child or else at the end. */
    public List<EObject> add(ChildList list, List<EObject> parts, Optional<EObject> after, String label) {
        List<EObject> items = new ArrayList<>(list.items());
        List<String> taken =
                new ArrayList<>(items.stream().map(StudyPaths::segment).toList());
        for (EObject part : parts) {
            if (part instanceof Named named) {
                String stem = Objects.requireNonNullElse(named.getName(), "new");
                named.setName(IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> number == 1 ? stem : stem + "_" + number)
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElseThrow());
                taken.add(named.getName());
            }
        }
        items.addAll(
                after.filter(items::contains)
                        .map(child -> items.indexOf(child) + 1)
                        .orElse(items.size()),
                parts);
        document.edit(label, () -> list.setItems(items));
        return parts;
    }

    public EObject add(ChildList list, EClass type, Optional<EObject> after) {
        return add(
                        list,
                        List.of(StudyPaths.stepOf(list.owner())
                                .flatMap(step ->
                                        document.plan().catalog().kindOf(step).map(kind -> kind.newPart(step, type)))
                                .orElseGet(() -> EcoreUtil.create(type))),
                        after,
                        "Add " + Declarations.label(type))
                .getFirst();
    }

    /** The parts must be of one list. */
    public List<EObject> duplicate(List<EObject> parts) {
        EObject last = parts.getLast();
        return add(ChildList.holding(last), List.copyOf(EcoreUtil.copyAll(parts)), Optional.of(last), "Duplicate");
    }

    public void delete(List<EObject> parts) {
        document.edit("Delete", () -> parts.forEach(EcoreUtil::remove));
    }

    public void move(EObject part, int places) {
        ChildList list = ChildList.holding(part);
        List<EObject> items = new ArrayList<>(list.items());
        int index = items.indexOf(part);
        if (index + places >= 0 && index + places < items.size()) {
            Collections.swap(items, index, index + places);
            document.edit("Move", () -> list.setItems(items));
        }
    }
}
