package org.isotherm.ui.session;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.isotherm.numerics.Workers;

/** What users can choose for the workbench. */
public final class Preferences {
    public static final String THREADS = "threads";
    public static final String KEPT_MEGABYTES = "keptMegabytes";

    private static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.isotherm.ui");

    static {
        STORE.setDefault(THREADS, Workers.allCores().threads());
        STORE.setDefault(KEPT_MEGABYTES, 500);
    }

    private Preferences() {}

    public static IPreferenceStore store() {
        return STORE;
    }

    public static Workers workers() {
        return new Workers(Math.clamp(STORE.getInt(THREADS), 1, 1024));
    }

    static long keptBytes() {
        return Math.max(0, STORE.getInt(KEPT_MEGABYTES)) * 1_000_000L;
    }
}
