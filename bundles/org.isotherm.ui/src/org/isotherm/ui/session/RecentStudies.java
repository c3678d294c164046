package org.isotherm.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Control;
import org.osgi.service.prefs.BackingStoreException;

/** The studies that were opened last, newest first. */
public final class RecentStudies {
    private static final String KEY = "recentStudies";
    private static final int MOST = 10;

    private RecentStudies() {}

    public static List<Path> list() {
        return preferences()
                .get(KEY, "")
                .lines()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    public static void add(Path study) {
        preferences()
                .put(
                        KEY,
                        Stream.concat(Stream.of(study), list().stream())
                                .distinct()
                                .limit(MOST)
                                .map(Path::toString)
                                .collect(Collectors.joining("\n")));
        try {
            preferences().flush();
        } catch (BackingStoreException e) {
            ILog.of(RecentStudies.class).warn("The list of recent studies cannot be stored.", e);
        }
    }

    /** Calls the listener on each change, for as long as the control lives. */
    public static void onChange(Control control, Runnable listener) {
        IEclipsePreferences.IPreferenceChangeListener change = _ -> listener.run();
        preferences().addPreferenceChangeListener(change);
        control.addDisposeListener(_ -> preferences().removePreferenceChangeListener(change));
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.isotherm.ui");
    }
}
