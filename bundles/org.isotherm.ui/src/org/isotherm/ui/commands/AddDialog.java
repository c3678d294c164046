package org.isotherm.ui.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.isotherm.model.Declarations;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Step;
import org.isotherm.solver.module.StepKind;
import org.isotherm.ui.session.Category;
import org.isotherm.ui.session.StudySession;
import org.isotherm.ui.session.Wiring;
import org.isotherm.ui.widgets.Icons;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.Widgets;

/** Kinds of step and their presets, by module, in a list that can be searched. */
public final class AddDialog extends Dialog {
    private final List<Offer> offers = new ArrayList<>();
    private final String title;
    private TableViewer viewer;
    private Label description;
    private Offer chosen;

    /** @param uses the selected step that it can take as an input, or empty text */
    private record Offer(String label, EClass type, String uses, Supplier<? extends Step> factory) {
        String module() {
            String prefix = type.getEPackage().getNsPrefix();
            return Declarations.detail(type.getEPackage(), "label")
                    .orElse(prefix.substring(0, 1).toUpperCase(Locale.ROOT) + prefix.substring(1));
        }

        String summary() {
            return String.join(" ", label, module(), Category.of(type).label(), Declarations.help(type));
        }

        /** What study files and the manual call the step, and the choices that it offers. */
        String otherNames() {
            return type.getEAllAttributes().stream()
                    .flatMap(attribute -> attribute.getEType() instanceof EEnum choices
                            ? choices.getELiterals().stream().map(EEnumLiteral::getLiteral)
                            : Stream.<String>empty())
                    .collect(Collectors.joining(" ", type.getName() + " ", ""));
        }
    }

    /** With {@code sources}, the kinds that can use one of them come first. */
    public AddDialog(StudySession session, String title, Predicate<StepKind<?>> wanted, List<Step> sources) {
        super(Prompts.shell());
        this.title = title;
        Wiring wiring = new Wiring(session);
        for (StepKind<?> kind : session.document().plan().catalog().kinds().stream()
                .filter(wanted)
                .toList()) {
            String label = Declarations.label(kind.type());
            String uses = sources.stream()
                    .filter(step -> wiring.socket(kind.type(), step).isPresent())
                    .map(StudyPaths::segment)
                    .findFirst()
                    .orElse("");
            offers.add(new Offer(label, kind.type(), uses, () -> (Step) EcoreUtil.create(kind.type())));
            kind.presets()
                    .forEach(preset ->
                            offers.add(new Offer(label + ": " + preset.label(), kind.type(), uses, preset.factory())));
        }
        offers.sort(Comparator.comparing(offer -> offer.uses.isEmpty()));
    }

    public Optional<Step> choose() {
        return open() == OK ? Optional.of(chosen.factory.get()) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(1060, 480).applyTo(area);
        Text search = Widgets.searchField(area, "What should the step do?");
        viewer = new TableViewer(area, SWT.BORDER | SWT.FULL_SELECTION);
        Widgets.fill(viewer.getTable());
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Widgets.column(
                viewer,
                "Step",
                350,
                ColumnLabelProvider.createTextImageProvider(
                        offer -> ((Offer) offer).label,
                        offer -> Icons.image(Category.of(((Offer) offer).type).icon())));
        Widgets.column(
                viewer, "Module", 160, ColumnLabelProvider.createTextProvider(offer -> ((Offer) offer).module()));
        Widgets.column(viewer, "Can use", 100, ColumnLabelProvider.createTextProvider(offer -> ((Offer) offer).uses));
        Widgets.column(
                viewer,
                "What it does",
                480,
                ColumnLabelProvider.createTextProvider(offer -> Declarations.help(((Offer) offer).type)));
        description = Widgets.paragraph(area, "", Widgets.Tone.MUTED);
        ((GridData) description.getLayoutData()).heightHint = convertHeightInCharsToPixels(3);
        viewer.addSelectionChangedListener(_ -> describe());
        viewer.addDoubleClickListener(_ -> okPressed());
        search.addModifyListener(_ -> list(search.getText()));
        search.addListener(SWT.KeyDown, event -> {
            int place = viewer.getTable().getSelectionIndex() + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                event.doit = false;
                Optional.ofNullable(viewer.getElementAt(place))
                        .ifPresent(offer -> viewer.setSelection(new StructuredSelection(offer), true));
            }
        });
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                okPressed();
            }
        });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Add", true);
        createButton(parent, CANCEL, "Cancel", false);
        list("");
    }

    /** Ranks whole words in the label first, then substrings of the label, then matches in the description. */
    private void list(String words) {
        List<Offer> found = offers.stream()
                .filter(offer -> Widgets.matches(offer.summary() + " " + offer.otherNames(), words))
                .sorted(Comparator.comparing(
                                (Offer offer) -> !splitWords(offer.label).containsAll(splitWords(words)))
                        .thenComparing(offer -> !Widgets.matches(offer.label, words))
                        .thenComparing(offer -> !Widgets.matches(offer.summary(), words)))
                .toList();
        viewer.setInput(found);
        viewer.setSelection(new StructuredSelection(found.stream().limit(1).toList()), true);
    }

    private static List<String> splitWords(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private void describe() {
        chosen = (Offer) viewer.getStructuredSelection().getFirstElement();
        Widgets.setText(
                description,
                chosen == null ? "No step has these words." : chosen.label + ". " + Declarations.help(chosen.type));
        getButton(OK).setEnabled(chosen != null);
    }

    @Override
    protected void okPressed() {
        if (chosen != null) {
            super.okPressed();
        }
    }
}
