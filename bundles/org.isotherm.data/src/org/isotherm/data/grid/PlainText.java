package org.isotherm.data.grid;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.isotherm.data.Table;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.OrderedFold;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/**
 * Reads a large text file in pieces, on every core, for as long as its lines are plain rows of data. From the first
 * piece that holds anything else, such as a note, a quoted line end or a fault, the careful reader takes over.
 */
final class PlainText {
    private static final int PIECE_BYTES = 1 << 20;
    /** A piece takes the lines that start within it, and reads this far on for the end of the last. */
    private static final int LONGEST_LINE = 1 << 16;

    private static final int PIECES_PER_THREAD = 4;

    private record Piece(List<Table> batches, TextInput.Place length) {}

    private final Path file;
    private final Charset encoding;
    private final char separator;
    private final boolean quotesText;
    private final Queue<byte[]> buffers = new ConcurrentLinkedQueue<>();

    /** The encoding must write ASCII as single bytes, which stand for nothing else. */
    PlainText(Path file, Charset encoding, char separator, boolean quotesText) {
        this.quotesText = quotesText;
        this.file = file;
        this.encoding = encoding;
        this.separator = separator;
    }

    /**
     * Gives the place from which the rest must be read, unless there is none.
     *
     * @param scans makes a scan that hands its batches to a consumer
     */
    Optional<TextInput.Place> read(
            long firstLine,
            Function<Consumer<Table>, GridScan> scans,
            Consumer<Table> consumer,
            Workers workers,
            Progress progress) {
        AtomicReference<TextInput.Place> reached = new AtomicReference<>(TextInput.Place.START);
        try {
            long pieces = (Files.size(file) + PIECE_BYTES - 1) / PIECE_BYTES;
            OrderedFold.run(
                    workers,
                    Math.toIntExact(pieces),
                    PIECES_PER_THREAD,
                    index -> piece(index, index == 0 ? firstLine - 1 : 0, scans),
                    found -> {
                        Piece piece = found.orElseThrow(Unusual::new);
                        piece.batches.forEach(consumer);
                        reached.set(new TextInput.Place(
                                reached.get().bytes() + piece.length.bytes(),
                                reached.get().lines() + piece.length.lines()));
                    },
                    progress);
            return Optional.empty();
        } catch (IOException | Unusual _) {
            return Optional.of(reached.get());
        }
    }

    private Optional<Piece> piece(int index, long linesToSkip, Function<Consumer<Table>, GridScan> scans) {
        byte[] bytes = Objects.requireNonNullElseGet(buffers.poll(), () -> new byte[PIECE_BYTES + LONGEST_LINE]);
        // The byte before the piece tells whether a line starts with it.
        int before = index == 0 ? 0 : 1;
        try (FileChannel channel = FileChannel.open(file)) {
            int length = Channels.newInputStream(channel.position((long) index * PIECE_BYTES - before))
                    .readNBytes(bytes, 0, bytes.length);
            int start = index == 0 ? 0 : lineAfter(bytes, 0, length);
            int end = lineAfter(bytes, before + PIECE_BYTES - 1, length);
            if (end == bytes.length) {
                return Optional.empty();
            }
            List<Table> batches = new ArrayList<>();
            GridScan scan = scans.apply(batches::add);
            PlainLines lines = new PlainLines(bytes, start, end, separator, quotesText, encoding);
            Row row = new Row();
            long count = 0;
            while (lines.hasNext()) {
                if (!lines.next(row) || ++count > linesToSkip && !scan.takesPlain(row)) {
                    return Optional.empty();
                }
            }
            scan.finish();
            return count > linesToSkip || start == end
                    ? Optional.of(new Piece(batches, new TextInput.Place(end - start, count)))
                    : Optional.empty();
        } catch (IOException | InputException _) {
            return Optional.empty();
        } finally {
            buffers.add(bytes);
        }
    }

    private static int lineAfter(byte[] bytes, int from, int length) {
        int at = from;
        while (at < length && bytes[at] != '\n') {
            at++;
        }
        return Math.min(length, at + 1);
    }

    /** Ends the reading in pieces. */
    private static final class Unusual extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
