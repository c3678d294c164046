package org.isotherm.cli;

import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.WinReg;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;

/** The type of .study files, in the user's part of the registry. */
final class WindowsRegistration implements Registration {
    private static final String TYPE = "Isotherm.Study";
    private static final String CLASSES = "Software\\Classes\\";

    @Override
    public void add(Path product) {
        Path program = product.resolve("isotherm.exe");
        if (!Files.exists(program)) {
            throw new InputException(program + " is missing. Only the archive for Windows has it.");
        }
        set(".study", TYPE);
        set(TYPE, "Isotherm study");
        set(TYPE + "\\DefaultIcon", "\"" + program + "\",0");
        set(TYPE + "\\shell\\open\\command", "\"" + program + "\" \"%1\"");
    }

    private static void set(String key, String value) {
        Advapi32Util.registryCreateKey(WinReg.HKEY_CURRENT_USER, CLASSES + key);
        Advapi32Util.registrySetStringValue(WinReg.HKEY_CURRENT_USER, CLASSES + key, "", value);
    }

    @Override
    public void remove() {
        if (Advapi32Util.registryValueExists(WinReg.HKEY_CURRENT_USER, CLASSES + ".study", "")
                && TYPE.equals(Advapi32Util.registryGetStringValue(WinReg.HKEY_CURRENT_USER, CLASSES + ".study", ""))) {
            Advapi32Util.registryDeleteValue(WinReg.HKEY_CURRENT_USER, CLASSES + ".study", "");
        }
        delete(CLASSES + TYPE);
    }

    private static void delete(String key) {
        if (Advapi32Util.registryKeyExists(WinReg.HKEY_CURRENT_USER, key)) {
            Stream.of(Advapi32Util.registryGetKeys(WinReg.HKEY_CURRENT_USER, key))
                    .forEach(child -> delete(key + "\\" + child));
            Advapi32Util.registryDeleteKey(WinReg.HKEY_CURRENT_USER, key);
        }
    }
}
