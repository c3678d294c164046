package org.isotherm.cli;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.Wincon;
import com.sun.jna.ptr.IntByReference;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.output.WriterOutputStream;

/** Writes characters to a Windows console, which would read bytes in its own code page and so garble °C and γ. */
final class WindowsConsole extends Writer {
    private final WinNT.HANDLE console;

    private WindowsConsole(WinNT.HANDLE console) {
        this.console = console;
    }

    /** A stream that takes UTF-8; empty if this output goes to a file or a pipe. */
    static Optional<OutputStream> behind(FileDescriptor standard) {
        try {
            WinNT.HANDLE handle = Kernel32.INSTANCE.GetStdHandle(
                    standard == FileDescriptor.out ? Wincon.STD_OUTPUT_HANDLE : Wincon.STD_ERROR_HANDLE);
            return Kernel32.INSTANCE.GetConsoleMode(handle, new IntByReference())
                    ? Optional.of(WriterOutputStream.builder()
                            .setWriter(new WindowsConsole(handle))
                            .setCharset(StandardCharsets.UTF_8)
                            .setWriteImmediately(true)
                            .get())
                    : Optional.empty();
        } catch (IOException | LinkageError _) {
            return Optional.empty();
        }
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        IntByReference written = new IntByReference();
        for (int done = 0; done < length; done += written.getValue()) {
            if (!Kernel32.INSTANCE.WriteConsole(
                    console, new String(characters, offset + done, length - done), length - done, written, null)) {
                throw new IOException("The console cannot be written.");
            }
        }
    }

    @Override
    public void flush() {
        // Nothing is held back.
    }

    @Override
    public void close() {
        // The console outlives this program.
    }
}
