package org.isotherm.ui.wizard;

import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.isotherm.ui.Studies;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.Widgets;

/** Asks what the user wants to know, takes their files, and makes and runs an ordinary study. */
public final class NewStudyWizard extends Wizard {
    private final QuestionPage question = new QuestionPage();
    private final ProposalPage proposal = new ProposalPage(question);

    private NewStudyWizard() {
        setWindowTitle("New Study");
        setHelpAvailable(false);
        addPage(question);
        addPage(proposal);
    }

    public static void open() {
        WizardDialog dialog = new WizardDialog(Prompts.shell(), new NewStudyWizard());
        dialog.setPageSize(900, 530);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        return Widgets.attempt(
                "Cannot create the study", () -> Studies.start(proposal.proposal(), proposal.studyName()));
    }
}
