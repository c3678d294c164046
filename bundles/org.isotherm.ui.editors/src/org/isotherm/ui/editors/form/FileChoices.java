package org.isotherm.ui.editors.form;

import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.isotherm.model.Parameter;
import org.isotherm.model.Setting;
import org.isotherm.ui.widgets.Background;

/** What a step's files offer for one setting, such as their variables. They are read in the background. */
final class FileChoices {
    private final Setting setting;
    private final FormContext context;
    private final Background reading;
    private final Runnable changed;
    private List<String> values = List.of();
    private List<String> readFor = List.of();

    /** {@code changed} hears when there are new values. */
    FileChoices(Control owner, Setting setting, FormContext context, Runnable changed) {
        this.setting = setting;
        this.context = context;
        this.changed = changed;
        reading = new Background(owner);
    }

    List<String> values() {
        return values;
    }

    /**
     * Reads again if another of the step's settings has changed. The step itself reports a file that cannot be read.
     */
    void refresh() {
        List<String> state = Parameter.of(setting.owner().eClass()).stream()
                .filter(other -> other.attribute() != setting.parameter().attribute())
                .map(other -> other.text(setting.owner()))
                .toList();
        if (!state.equals(readFor)) {
            readFor = state;
            context.readerOfChoices(setting)
                    .ifPresent(reader -> reading.start(
                            "Listing " + setting.parameter().label(),
                            _ -> reader.get(),
                            this::show,
                            _ -> show(List.of())));
        }
    }

    private void show(List<String> read) {
        if (!read.equals(values)) {
            values = read;
            changed.run();
        }
    }
}
