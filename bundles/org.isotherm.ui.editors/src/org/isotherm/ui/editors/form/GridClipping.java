package org.isotherm.ui.editors.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.model.Parameter;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.InputException;
import org.isotherm.ui.session.ChildList;
import org.isotherm.ui.session.StudyDocument;

/** Copies a list of children to and from the tab-separated cells of a spreadsheet. */
record GridClipping(StudyDocument document, ChildList children) {
    /** With a first row of the parameters' names. */
    String copy() {
        List<Parameter> columns = children.columns();
        Stream<String> rows = children.items().stream()
                .map(child -> columns.stream()
                        .map(column -> column.isNumeric()
                                ? column.text(child)
                                : CsvExport.inert(column.text(child).replaceAll("[\t\r\n]", " ")))
                        .collect(Collectors.joining("\t")));
        return Stream.concat(Stream.of(columns.stream().map(Parameter::name).collect(Collectors.joining("\t"))), rows)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /**
     * Pastes all cells or none, adding rows as needed. If the first row or column names parameters, those say where the
     * values go, and rows are matched by name where there are names; otherwise the cells go in from the given one.
     */
    void paste(String text, int firstRow, int firstColumn, boolean partsAreColumns) {
        List<List<String>> cells = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        if (cells.isEmpty()
                || cells.stream().anyMatch(row -> row.size() != cells.getFirst().size())) {
            throw new InputException("The clipboard holds no rectangle of cells. Copy one in a spreadsheet first.");
        }
        List<List<String>> turned = IntStream.range(0, cells.getFirst().size())
                .mapToObj(j -> cells.stream().map(row -> row.get(j)).toList())
                .toList();
        for (List<List<String>> block : List.of(cells, turned)) {
            List<Parameter> header = block.getFirst().stream()
                    .flatMap(name -> column(name).stream())
                    .toList();
            if (header.size() == block.getFirst().size() && block.size() > 1) {
                store(
                        header,
                        block.subList(1, block.size()),
                        0,
                        header.indexOf(new Parameter(StudyPackage.Literals.NAMED__NAME)));
                return;
            }
        }
        List<List<String>> byPart = partsAreColumns ? turned : cells;
        int end = firstColumn + byPart.getFirst().size();
        if (end > children.columns().size()) {
            throw new InputException(
                    "The cells hold " + byPart.getFirst().size()
                            + " parameters, which do not fit from here on. Paste at an earlier one, or put the parameters' names in the first row.");
        }
        store(children.columns().subList(firstColumn, end), byPart, firstRow, -1);
    }

    private Optional<Parameter> column(String heading) {
        return children.columns().stream()
                .filter(column -> column.name().equalsIgnoreCase(heading.strip())
                        || column.label().equalsIgnoreCase(heading.strip()))
                .findFirst();
    }

    private void store(List<Parameter> columns, List<List<String>> rows, int firstRow, int nameColumn) {
        EditingDomain domain = document.domain();
        List<EObject> existing = children.items();
        CompoundCommand command = new CompoundCommand("Paste");
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            Optional<EObject> match = nameColumn < 0
                    ? existing.stream().skip(firstRow + i).findFirst()
                    : existing.stream()
                            .filter(child -> StudyPaths.segment(child)
                                    .equals(row.get(nameColumn).strip()))
                            .findFirst();
            EObject child =
                    match.orElseGet(() -> EcoreUtil.create(children.types().getFirst()));
            if (match.isEmpty()) {
                command.append(new AddCommand(domain, children.owner(), children.feature(), child));
            }
            for (int j = 0; j < columns.size(); j++) {
                try {
                    command.append(new SetCommand(
                            domain,
                            child,
                            columns.get(j).attribute(),
                            columns.get(j).parse(row.get(j).strip().replaceFirst("^'(?='*[=+@-])", ""))));
                } catch (InputException e) {
                    throw new InputException(
                            "Row " + (i + 1) + ", " + columns.get(j).label() + ": " + e.getMessage()
                                    + " Nothing was pasted.",
                            e);
                }
            }
        }
        document.execute(command);
    }
}
