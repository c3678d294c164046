package org.isotherm.data.netcdf;

import io.jhdf.Constants;
import io.jhdf.GlobalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.ObjectHeader;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.isotherm.data.cube.Attributes;
import org.isotherm.data.cube.Element;

/** The members and attributes of objects in an HDF5 file. Links to other places and files are never followed. */
final class HdfNodes {
    private static final int SOFT_LINK = 2;

    private HdfNodes() {}

    /** The addresses of a group's members by name, in the order in which they were made. A link has none. */
    static Map<String, OptionalLong> members(HdfAccess access, ObjectHeader group) {
        Map<String, OptionalLong> members = new LinkedHashMap<>();
        if (group.hasMessageOfType(SymbolTableMessage.class)) {
            SymbolTableMessage table = group.getMessageOfType(SymbolTableMessage.class);
            ByteBuffer names = new LocalHeap(access, table.getLocalHeapAddress()).getDataBuffer();
            for (long node :
                    BTreeV1.createGroupBTree(access, table.getBTreeAddress()).getChildAddresses()) {
                for (SymbolTableEntry entry : new GroupSymbolTableNode(access, node).getSymbolTableEntries()) {
                    members.put(
                            Utils.readUntilNull(names.position(entry.getLinkNameOffset())),
                            entry.getCacheType() == SOFT_LINK
                                    ? OptionalLong.empty()
                                    : OptionalLong.of(entry.getObjectHeaderAddress()));
                }
            }
            return members;
        }
        LinkInfoMessage info = group.getMessageOfType(LinkInfoMessage.class);
        List<LinkMessage> links = new ArrayList<>(group.getMessagesOfType(LinkMessage.class));
        if (info.getBTreeNameIndexAddress() != Constants.UNDEFINED_ADDRESS) {
            HdfHeap heap = new HdfHeap(access, info.getFractalHeapAddress());
            new BTreeV2<LinkNameForIndexedGroupRecord>(access, info.getBTreeNameIndexAddress())
                    .getRecords()
                    .forEach(link -> links.add(
                            LinkMessage.fromBuffer(heap.entry(link.getId()).orElseThrow(), access.getSuperblock())));
        }
        links.sort(Comparator.comparingLong(LinkMessage::getCreationOrder));
        links.forEach(link -> members.put(
                link.getLinkName(),
                link.getLinkType() == LinkMessage.LinkType.HARD
                        ? OptionalLong.of(link.getHardLinkAddress())
                        : OptionalLong.empty()));
        return members;
    }

    /** References to objects, as in {@code DIMENSION_LIST}, are given as their addresses. */
    static Attributes attributes(HdfAccess access, ObjectHeader header) throws IOException {
        List<AttributeMessage> messages = new ArrayList<>(header.getMessagesOfType(AttributeMessage.class));
        for (AttributeInfoMessage info : header.getMessagesOfType(AttributeInfoMessage.class)) {
            if (info.getFractalHeapAddress() != Constants.UNDEFINED_ADDRESS) {
                HdfHeap heap = new HdfHeap(access, info.getFractalHeapAddress());
                new BTreeV2<AttributeNameForIndexedAttributesRecord>(access, info.getAttributeNameBTreeAddress())
                        .getRecords()
                        .forEach(entry -> heap.entry(entry.getHeapId())
                                .ifPresent(
                                        bytes -> messages.add(new AttributeMessage(bytes, access, entry.getFlags()))));
            }
        }
        Attributes attributes = new Attributes();
        for (AttributeMessage message : messages) {
            if (message.getDataBuffer() != null) {
                add(access, message, attributes);
            }
        }
        return attributes;
    }

    private static void add(HdfAccess access, AttributeMessage message, Attributes attributes) throws IOException {
        DataType type = message.getDataType();
        ByteBuffer data = message.getDataBuffer();
        long count = message.getDataSpace().getTotalLength();
        if (count < 0 || count > data.remaining() / Math.max(1, type.getSize())) {
            throw new IOException("its attribute '" + message.getName() + "' is damaged");
        }
        if (isText(type)) {
            attributes.texts().put(message.getName(), String.join(" ", texts(access, type, data, (int) count)));
        } else if (type instanceof VariableLength && message.getName().equals("DIMENSION_LIST")) {
            attributes
                    .numbers()
                    .put(
                            message.getName(),
                            Stream.of((Object[]) DatasetReader.readDataset(type, data, (int) count, access))
                                    .mapToDouble(scales -> ((long[]) scales).length == 0 ? -1 : ((long[]) scales)[0])
                                    .toArray());
        } else {
            element(type).ifPresent(element -> attributes.add(message.getName(), element, data, (int) count));
        }
    }

    /** Whether it is text of no fixed width, which lies elsewhere in the file. */
    static boolean isText(DataType type) {
        return type instanceof VariableLength variable && variable.isVariableLengthString();
    }

    static String[] texts(HdfAccess access, DataType type, ByteBuffer references, int count) {
        Map<Long, GlobalHeap> heaps = new HashMap<>();
        Map<List<Long>, String> known = new HashMap<>();
        ByteBuffer in = references.slice().order(ByteOrder.LITTLE_ENDIAN);
        String[] texts = new String[count];
        for (int i = 0; i < count; i++) {
            // Each is a length, the address of a heap, and a place in it. jHDF would read UTF-8 that is marked as ASCII
            // wrongly.
            long heap = Utils.readBytesAsUnsignedLong(
                    in.position(i * type.getSize() + Integer.BYTES), access.getSizeOfOffsets());
            int place = in.getInt();
            texts[i] = place == 0
                    ? ""
                    : known.computeIfAbsent(
                            List.of(heap, (long) place),
                            _ -> StandardCharsets.UTF_8
                                    .decode(heaps.computeIfAbsent(heap, address -> new GlobalHeap(access, address))
                                            .getObjectData(place))
                                    .toString());
        }
        return texts;
    }

    /** Empty for a type that is neither a plain number nor text. */
    static Optional<Element> element(DataType type) {
        if (type instanceof EnumDataType named) {
            return element(named.getBaseType());
        }
        Element element = null;
        if (type instanceof FixedPoint whole && whole.getBitPrecision() == Byte.SIZE * type.getSize()) {
            element = new Element(
                    whole.isSigned() ? Element.Kind.SIGNED : Element.Kind.UNSIGNED,
                    type.getSize(),
                    whole.getByteOrder());
        } else if (type instanceof FloatingPoint real && real.getBitPrecision() == Byte.SIZE * type.getSize()) {
            element = new Element(Element.Kind.FLOAT, type.getSize(), real.getByteOrder());
        } else if (type instanceof StringData || isText(type)) {
            element = new Element(Element.Kind.UTF8, type.getSize(), ByteOrder.LITTLE_ENDIAN);
        }
        return Optional.ofNullable(element).filter(Element::isReadable);
    }
}
