package org.isotherm.data.netcdf;

import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A fractal heap of HDF5, which holds an object's attributes or members once they are many. jHDF's own reader fails on
 * one with an unused block or two long entries, as a file with a long history has.
 */
final class HdfHeap {
    private final HdfAccess access;
    private final boolean hasChecksums;
    private final int width;
    private final long firstBlockBytes;
    private final long largestBlockBytes;
    private final int offsetBytes;
    private final int lengthBytes;
    private final long root;
    private final boolean isOneBlock;
    private final Map<Long, ByteBuffer> blocks = new HashMap<>();

    HdfHeap(HdfAccess access, long address) {
        this.access = access;
        int lengths = access.getSizeOfLengths();
        int addresses = access.getSizeOfOffsets();
        ByteBuffer in = access.map(address, 26 + 12 * lengths + 3 * addresses);
        ChecksumUtils.validateChecksum(in);
        hasChecksums = (in.get(9) & 2) != 0;
        long largestEntry = Integer.toUnsignedLong(in.getInt(10));
        width = Utils.readBytesAsUnsignedInt(in.position(14 + 10 * lengths + 2 * addresses), 2);
        firstBlockBytes = Utils.readBytesAsUnsignedLong(in, lengths);
        largestBlockBytes = Utils.readBytesAsUnsignedLong(in, lengths);
        offsetBytes = (in.getShort() + 7) / 8;
        lengthBytes = Utils.bytesNeededToHoldNumber(Math.min(largestBlockBytes - 1, largestEntry));
        root = Utils.readBytesAsUnsignedLong(in.position(in.position() + 2), addresses);
        isOneBlock = in.getShort() == 0;
        if (width < 1 || firstBlockBytes < 1) {
            throw damaged();
        }
    }

    /**
     * Empty for an entry that lies outside the blocks. It has thousands of bytes, so it is none that Isotherm needs.
     */
    Optional<ByteBuffer> entry(ByteBuffer id) {
        if (id.get() != 0) {
            return Optional.empty();
        }
        long offset = Utils.readBytesAsUnsignedLong(id, offsetBytes);
        int length = Utils.readBytesAsUnsignedInt(id, lengthBytes);
        long address = root;
        long size = firstBlockBytes;
        // A table has two rows of the first size, and then each doubles. Blocks past the largest size are tables again.
        for (boolean isTable = !isOneBlock; isTable; isTable = size > largestBlockBytes) {
            int row = 0;
            for (size = firstBlockBytes; offset >= Math.multiplyExact(size, width); size *= row++ == 0 ? 1 : 2) {
                offset -= size * width;
            }
            address = Utils.readBytesAsUnsignedLong(
                    access.map(
                            address + headerBytes() + ((long) row * width + offset / size) * access.getSizeOfOffsets(),
                            access.getSizeOfOffsets()),
                    access.getSizeOfOffsets());
            offset %= size;
        }
        if (!blocks.containsKey(address)) {
            blocks.put(address, block(address, size));
        }
        return Optional.of(
                blocks.get(address).slice(Math.toIntExact(offset), length).order(ByteOrder.LITTLE_ENDIAN));
    }

    private ByteBuffer block(long address, long size) {
        ByteBuffer block = access.map(address, size);
        // The sum is taken with zeros in its own place.
        if (hasChecksums
                && block.getInt(headerBytes())
                        != ChecksumUtils.checksum(block.putInt(headerBytes(), 0).array())) {
            throw damaged();
        }
        return block;
    }

    private int headerBytes() {
        return 5 + access.getSizeOfOffsets() + offsetBytes;
    }

    private static HdfException damaged() {
        return new HdfException("A heap is damaged.");
    }
}
