package org.isotherm.data.grid;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** The characters of a file, which may be gzipped, or of typed-in text. */
final class TextInput {
    private static final int HEAD_CHARACTERS = 1 << 16;

    final String origin;
    final List<Finding> findings = new ArrayList<>();
    final List<Diagnostic> warnings = new ArrayList<>();
    final List<Decision> decisions = new ArrayList<>();
    private final Bytes file;
    private final String text;
    private boolean gzipped;
    private Charset encoding;

    /** The start of a line, by what comes before it. */
    record Place(long bytes, long lines) {
        static final Place START = new Place(0, 0);
    }

    TextInput(String text, String origin) {
        this.origin = origin;
        this.text = text;
        file = null;
    }

    TextInput(Bytes file, ReadOptions options, int sampleBytes) {
        this.file = file;
        origin = file.name();
        file.member()
                .filter(_ -> options.sheet().isEmpty())
                .ifPresent(name -> decisions.add(new Decision(
                        "Archive", name + " is read", "it is the only table in the archive besides metadata")));
        text = null;
        try (InputStream raw = file.open()) {
            gzipped = raw.read() == 0x1F && raw.read() == 0x8B;
            try (InputStream in = unpacked(file.open())) {
                byte[] sample = in.readNBytes(sampleBytes);
                encoding = options.encoding().orElseGet(() -> encodingOf(sample, sample.length < sampleBytes));
            }
        } catch (IOException e) {
            throw explain(e);
        }
        findings.add(new Finding(
                "format", gzipped ? "text, gzipped" : "text", options.format().isPresent()));
        findings.add(new Finding("encoding", encoding.name(), options.encoding().isPresent()));
    }

    private InputStream unpacked(InputStream in) throws IOException {
        try {
            return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private Charset encodingOf(byte[] sample, boolean whole) {
        String start = new String(sample, 0, Math.min(4, sample.length), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00FF\u00FE\0\0") || start.equals("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00FF\u00FE") || start.matches("[^\0]\0[^\0]\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("\u00FE\u00FF") || start.matches("\0[^\0]\0[^\0]")) {
            return StandardCharsets.UTF_16BE;
        }
        boolean valid = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), whole)
                .isError();
        // No code page is worth trying on bytes that no text holds.
        if (IntStream.range(0, Math.min(sample.length, HEAD_CHARACTERS)).anyMatch(i -> sample[i] == 0)) {
            throw notText();
        }
        if (valid || isMostlyUtf8(sample) || start.startsWith("\u00EF\u00BB\u00BF")) {
            return StandardCharsets.UTF_8;
        }
        warnings.add(Diagnostic.of(
                        "data.guessed-encoding",
                        "The file is not UTF-8, so it is read as windows-1252. If letters look wrong, set encoding.")
                .withSubject(Subject.ofParameter("encoding")));
        return Charset.forName("windows-1252");
    }

    private InputException notText() {
        return new InputException(
                        origin + " is not text, a workbook, Parquet or a Stata file. If it is text, set encoding.")
                .withSubject(Subject.ofParameter("encoding"));
    }

    /** Such a file is damaged, and no code page would give its letters. */
    private static boolean isMostlyUtf8(byte[] sample) {
        return new String(sample, StandardCharsets.UTF_8)
                        .chars()
                        .map(letter -> letter == '\uFFFD' ? -1 : letter > 127 ? 1 : 0)
                        .sum()
                > 0;
    }

    /** The first lines; the last of them is whole unless it is the only one. */
    String head() {
        char[] head = new char[HEAD_CHARACTERS];
        int length = 0;
        try (Reader in = open(Progress.NONE)) {
            for (int read = 0; read >= 0 && length < head.length; read = in.read(head, length, head.length - length)) {
                length += read;
                if (length == head.length) {
                    break;
                }
            }
        } catch (IOException e) {
            throw explain(e);
        }
        String start = new String(head, 0, length);
        if (start.indexOf('\0') >= 0) {
            throw notText();
        }
        if (start.matches("(?is)\\s*<(!doctype|html|\\?xml).*")) {
            throw new InputException(
                    origin + " is a web page or XML, and not a table. Download the data as CSV or xlsx.");
        }
        return length == head.length && start.lastIndexOf('\n') > 0
                ? start.substring(0, start.lastIndexOf('\n'))
                : start;
    }

    /** A reader that starts after any byte-order mark, and reports as it goes. */
    Characters open(Progress progress) throws IOException {
        return open(Place.START, progress);
    }

    /** Only a file that has {@link #inPieces pieces} can be opened after its start. */
    Characters open(Place place, Progress progress) throws IOException {
        if (file == null) {
            return new Characters(new StringReader(text), () -> Double.NaN, progress);
        }
        double size = file.size();
        CountedBytes bytes = new CountedBytes(file.open());
        bytes.skipNBytes(place.bytes);
        bytes.count = place.bytes;
        return new Characters(
                new InputStreamReader(unpacked(new BufferedInputStream(bytes, 1 << 18)), encoding.newDecoder()),
                () -> bytes.count / size,
                progress);
    }

    /** Empty unless a line can be found and decoded without those before it. */
    Optional<PlainText> inPieces(char separator, boolean quotesText) {
        boolean possible = file != null
                && file.member().isEmpty()
                && !gzipped
                && separator < 127
                && Set.of("UTF-8", "US-ASCII", "ISO-8859-1", "windows-1252").contains(encoding.name());
        return possible ? Optional.of(new PlainText(file.file(), encoding, separator, quotesText)) : Optional.empty();
    }

    InputException explain(IOException failure) {
        if (failure instanceof CharacterCodingException) {
            return new InputException(
                            origin + " has bytes that are not " + encoding
                                    + ": it is damaged, cut off or in another encoding. Set encoding, such as windows-1252.",
                            failure)
                    .withSubject(Subject.ofParameter("encoding"));
        }
        if (failure instanceof EOFException || failure instanceof ZipException) {
            return new InputException(origin + " is a damaged or cut off gzip file. Fetch or save it again.", failure);
        }
        return InputException.ofFile("read", file.file(), failure);
    }

    private static final class CountedBytes extends FilterInputStream {
        private long count;

        CountedBytes(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int read = in.read(target, offset, length);
            count += Math.max(0, read);
            return read;
        }
    }

    /** Remembers the last visible character, which tells whether a final quote was closed. */
    static final class Characters extends FilterReader {
        private final DoubleSupplier share;
        private final Progress progress;
        private long reads;
        char last;

        Characters(Reader in, DoubleSupplier share, Progress progress) {
            super(in);
            this.share = share;
            this.progress = progress;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (reads % 16 == 0) {
                progress.report(share.getAsDouble());
            }
            int read = in.read(target, offset, length);
            if (reads++ == 0 && read > 0 && target[offset] == '\uFEFF') {
                System.arraycopy(target, offset + 1, target, offset, --read);
                if (read == 0) {
                    return read(target, offset, length);
                }
            }
            for (int i = read - 1; i >= 0; i--) {
                if (target[offset + i] > ' ') {
                    last = target[offset + i];
                    break;
                }
            }
            return read;
        }
    }
}
