package org.isotherm.data.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.isotherm.data.Limits;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;

/** Refuses a workbook that is damaged or would unpack to too much, before any of it is parsed. */
final class WorkbookCheck {
    private static final long ALWAYS_ALLOWED_BYTES = 20_000_000;

    private WorkbookCheck() {}

    static void check(Path file, Progress progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {

            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            double total = parts.stream().mapToDouble(ZipEntry::getSize).sum();
            boolean muchText = parts.stream()
                    .anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).contains("sharedstrings")
                            && part.getSize() > Limits.XLSX_TEXT_BYTES);
            if (muchText
                    || total > Limits.XLSX_BYTES
                    || total > Math.max(ALWAYS_ALLOWED_BYTES, Limits.XLSX_EXPANSION * Files.size(file))) {
                throw new InputException(file + " unpacks to " + Math.round(total / 1e6) + " MB. The limits are "
                        + Limits.XLSX_BYTES / 1_000_000 + " MB, " + Limits.XLSX_TEXT_BYTES / 1_000_000
                        + " MB of text, and " + Limits.XLSX_EXPANSION
                        + " times the file's size. Save the sheet as CSV.");
            }
            for (ZipEntry part : parts) {
                checkAsDeclared(zip, part, progress);
            }
        }
    }

    static void checkAsDeclared(ZipFile zip, ZipEntry part, Progress progress) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
            byte[] block = new byte[1 << 16];
            long size = 0;
            for (int read = in.read(block); read >= 0 && size <= part.getSize(); read = in.read(block)) {
                progress.checkCancelled();
                size += read;
            }
            if (size != part.getSize() || in.getChecksum().getValue() != part.getCrc()) {
                throw new ZipException(part.getName() + " does not match its size or checksum");
            }
        }
    }
}
