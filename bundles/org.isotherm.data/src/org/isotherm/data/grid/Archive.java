package org.isotherm.data.grid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.isotherm.data.Limits;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/**
 * The rule for a zip archive that is no workbook, such as the World Bank's download: its one table is read in place.
 */
public final class Archive {
    private static final Pattern TEXT = Pattern.compile("(?i).*\\.(csv|tsv|tab|txt|dat|per)");
    private static final Pattern BESIDE_THE_POINT =
            Pattern.compile("(?i)(.*/)?([._~]|readme|licen[cs]e).*|.*metadata[^/]*");

    private Archive() {}

    /** Whether it is a zip archive without the parts of a workbook. A damaged one counts as a workbook. */
    public static boolean isPlain(Path file) {
        try (ZipFile zip = open(file)) {
            return zip.getEntry("[Content_Types].xml") == null;
        } catch (IOException e) {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")) {
                throw damaged(file, e);
            }
            return false;
        }
    }

    /** The member that sheet names, or else the only table. */
    public static Bytes table(Path file, ReadOptions options, Progress progress) {
        try (ZipFile zip = open(file)) {
            List<String> all = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
            List<String> texts =
                    all.stream().filter(name -> TEXT.matcher(name).matches()).toList();
            List<String> tables = texts.stream()
                    .filter(name -> !BESIDE_THE_POINT.matcher(name).matches())
                    .toList();
            if (options.sheet().isEmpty() && tables.size() != 1 || texts.isEmpty()) {
                throw new InputException(
                                tables.isEmpty()
                                        ? file + " is a zip archive with no table in text: " + Names.list(all)
                                                + ". Unpack it, and name a file in it."
                                        : file + " holds " + tables.size() + " tables: " + Names.list(tables)
                                                + ". Set sheet to the name of one.")
                        .withSubject(Subject.ofParameter("sheet"));
            }
            String member = options.sheet()
                    .map(name -> texts.stream()
                            .filter(name.strip()::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                            file + " has no table '" + name + "'. " + Names.suggest(name, texts))
                                    .withSubject(Subject.ofParameter("sheet"))))
                    .orElseGet(() -> tables.getFirst());
            if (zip.getEntry(member).getSize() > Limits.XLSX_BYTES) {
                throw new InputException(file + " unpacks to more than " + Limits.XLSX_BYTES / 1_000_000
                        + " MB. Unpack it, and name a file in it.");
            }
            WorkbookCheck.checkAsDeclared(zip, zip.getEntry(member), progress);
            return new Bytes(file, Optional.of(member));
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    /** Names that the archive does not mark as UTF-8 may be in any code page, and this one refuses none. */
    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static InputException damaged(Path file, IOException cause) {
        return new InputException(
                        file + " is a damaged or cut off zip archive (" + cause.getMessage() + "). Fetch it again.",
                        cause)
                .withSubject(Subject.ofFile(file));
    }
}
