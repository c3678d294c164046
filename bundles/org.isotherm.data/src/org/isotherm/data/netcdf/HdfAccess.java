package org.isotherm.data.netcdf;

import io.jhdf.Superblock;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.FileBytes;

/**
 * What jHDF may read of a file for one task. Its own access allocates whatever length a header states, follows loops
 * for ever and maps the file into memory, which keeps it locked on Windows.
 */
final class HdfAccess implements HdfBackingStorage {
    /** What a small read counts as, so that a loop of them ends soon too. */
    private static final int LEAST_COST = 512;

    private final FileBytes file;
    private final Superblock superblock;
    private long allowance;

    /** Work that calls jHDF. */
    @FunctionalInterface
    interface Task<T> {
        T run(HdfAccess access) throws IOException;
    }

    private HdfAccess(FileBytes file, Superblock superblock) {
        this.file = file;
        this.superblock = superblock;
        allowance = CubeLimits.METADATA_BYTES + 4 * Math.min(file.size(), CubeLimits.CHUNK_BYTES);
    }

    static HdfAccess of(FileBytes file) throws IOException {
        Superblock superblock = new HdfAccess(file, null).attempt(_ -> Superblock.readSuperblock(file.channel(), 0));
        file.checkHolds(superblock.getEndOfFileAddress());
        if (superblock.getBaseAddressByte() != 0) {
            throw new IOException("its header is damaged");
        }
        return new HdfAccess(file, superblock);
    }

    FileBytes file() {
        return file;
    }

    /** Runs a task with a fresh allowance, and turns the many ways in which jHDF fails into one. */
    <T> T attempt(Task<T> task) throws IOException {
        try {
            return task.run(new HdfAccess(file, superblock));
        } catch (RuntimeException | StackOverflowError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UncheckedIOException failed) {
                    throw failed.getCause();
                }
                if (cause instanceof UnsupportedHdfException) {
                    throw new IOException(
                            "it is damaged, or uses a part of HDF5 that Isotherm does not read (" + cause.getMessage()
                                    + ")",
                            e);
                }
            }
            throw new IOException(
                    "its HDF5 structure is damaged, cut off or too new. If other programs read it, rewrite it with: nccopy FILE data.nc",
                    e);
        }
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return map(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        try {
            allowance -= Math.max(LEAST_COST, length);
            if (allowance < 0 || length > CubeLimits.METADATA_BYTES) {
                throw new IOException("its HDF5 structure is damaged, or larger than the limit");
            }
            return ByteBuffer.wrap(file.read(address, length)).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        return map(address, length);
    }

    @Override
    public long getUserBlockSize() {
        return 0;
    }

    @Override
    public Superblock getSuperblock() {
        return superblock;
    }

    @Override
    public FileChannel getFileChannel() {
        return file.channel();
    }

    @Override
    public int getSizeOfOffsets() {
        return superblock.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return superblock.getSizeOfLengths();
    }

    /** The cube closes the file. */
    @Override
    public void close() {}

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public boolean inMemory() {
        return false;
    }
}
