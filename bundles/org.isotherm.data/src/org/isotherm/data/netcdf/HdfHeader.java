package org.isotherm.data.netcdf;

import io.jhdf.ObjectHeader;
import io.jhdf.Superblock;
import io.jhdf.SymbolTableEntry;
import io.jhdf.object.message.DataLayout;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isotherm.data.cube.Attributes;
import org.isotherm.data.cube.Cube;
import org.isotherm.data.cube.CubeLimits;
import org.isotherm.data.cube.Dimension;
import org.isotherm.data.cube.Element;
import org.isotherm.data.cube.FileBytes;
import org.isotherm.data.cube.Variable;

/** The variables at the root of a NetCDF 4 file. Each is an HDF5 dataset, and so is each dimension. */
final class HdfHeader {
    private static final String NO_VARIABLE = "This is a netCDF dimension but not a netCDF variable";

    private final HdfAccess access;
    private final List<Member> datasets = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    private record Member(String name, ObjectHeader header, Attributes attributes, int[] shape) {
        boolean isDimension() {
            return attributes.text("CLASS").equals("DIMENSION_SCALE");
        }
    }

    private HdfHeader(HdfAccess access) {
        this.access = access;
    }

    static Cube.Contents read(FileBytes file) throws IOException {
        return HdfAccess.of(file).attempt(access -> new HdfHeader(access).contents());
    }

    private Cube.Contents contents() throws IOException {
        ObjectHeader root = ObjectHeader.readObjectHeader(
                access,
                access.getSuperblock() instanceof Superblock.SuperblockV0V1 old
                        ? new SymbolTableEntry(access, old.getRootGroupSymbolTableAddress()).getObjectHeaderAddress()
                        : ((Superblock.SuperblockV2V3) access.getSuperblock()).getRootGroupObjectHeaderAddress());
        Map<String, OptionalLong> members = HdfNodes.members(access, root);
        CubeLimits.checkVariables(members.size());
        for (Map.Entry<String, OptionalLong> member : members.entrySet()) {
            add(member.getKey(), member.getValue());
        }
        Map<Member, List<Member>> scales = new LinkedHashMap<>();
        Map<String, Integer> lengths = new HashMap<>();
        for (Member dataset : datasets) {
            List<Member> own = scales(dataset);
            if (own.size() != dataset.shape().length) {
                leftOut.add(dataset.name() + " (it has no named dimensions)");
            } else if (!dataset.attributes().text("NAME").startsWith(NO_VARIABLE)) {
                scales.put(dataset, own);
                // Along an unlimited dimension, each variable is only as long as what was written to it.
                IntStream.range(0, own.size())
                        .forEach(d -> lengths.merge(own.get(d).name(), dataset.shape()[d], Math::max));
            }
        }
        List<Variable.Declaration> variables = new ArrayList<>();
        for (Map.Entry<Member, List<Member>> entry : scales.entrySet()) {
            variable(
                            entry.getKey(),
                            entry.getValue().stream()
                                    .map(scale -> new Dimension(scale.name(), lengths.get(scale.name())))
                                    .toList())
                    .ifPresent(variables::add);
        }
        return new Cube.Contents("NetCDF 4", access.size(), HdfNodes.attributes(access, root), variables, leftOut);
    }

    private void add(String name, OptionalLong address) throws IOException {
        if (address.isEmpty()) {
            leftOut.add(name + " (a link)");
            return;
        }
        ObjectHeader header = ObjectHeader.readObjectHeader(access, address.getAsLong());
        if (header.hasMessageOfType(DataSpaceMessage.class)) {
            long[] lengths = header.getMessageOfType(DataSpaceMessage.class)
                    .getDataSpace()
                    .getDimensionsAsLong();
            int[] shape = new int[CubeLimits.rank(lengths.length)];
            for (int d = 0; d < shape.length; d++) {
                shape[d] = CubeLimits.length(lengths[d]);
            }
            datasets.add(new Member(name, header, HdfNodes.attributes(access, header), shape));
        } else if (!header.hasMessageOfType(DataTypeMessage.class)) {
            leftOut.add(name + " (a group)");
        }
    }

    /** The datasets that stand for a dataset's dimensions, as far as they are found. */
    private List<Member> scales(Member dataset) {
        if (!dataset.isDimension()) {
            return matching(dataset, "DIMENSION_LIST", scale ->
                    new double[] {scale.header().getAddress()});
        }
        return dataset.shape().length == 1
                ? List.of(dataset)
                : matching(
                        dataset,
                        "_Netcdf4Coordinates",
                        scale -> scale.attributes().numbers("_Netcdf4Dimid"));
    }

    private List<Member> matching(Member dataset, String list, Function<Member, double[]> key) {
        return Arrays.stream(dataset.attributes().numbers(list))
                .limit(CubeLimits.DIMENSIONS + 1)
                .boxed()
                .flatMap(wanted -> datasets.stream()
                        .filter(scale -> scale.isDimension() && Arrays.equals(key.apply(scale), new double[] {wanted}))
                        .limit(1))
                .toList();
    }

    private Optional<Variable.Declaration> variable(Member dataset, List<Dimension> dimensions) throws IOException {
        String name = dataset.name().replaceFirst("^_nc4_non_coord_", "");
        DataTypeMessage type = dataset.header().getMessageOfType(DataTypeMessage.class);
        Optional<Element> element = HdfNodes.element(type.getDataType());
        if (!Arrays.equals(
                        dataset.shape(),
                        dimensions.stream().mapToInt(Dimension::length).toArray())
                && dataset.header().getMessageOfType(DataLayoutMessage.class).getDataLayout() != DataLayout.CHUNKED) {
            throw new IOException("'" + name + "' does not fit its dimensions");
        }
        if (element.isEmpty()) {
            leftOut.add(name + " (its type is neither a number nor text)");
            return Optional.empty();
        }
        HdfStorage storage = new HdfStorage(access, dataset.header(), element.get(), dataset.shape());
        if (element.get().isText() && element.get().bytes() == 1 && !dimensions.isEmpty()) {
            int last = dimensions.size() - 1;
            return Optional.of(new Variable.Declaration(
                    name,
                    dimensions.subList(0, last),
                    dataset.attributes(),
                    new SpelledStorage(storage, dimensions.get(last).length())));
        }
        return Optional.of(new Variable.Declaration(name, dimensions, dataset.attributes(), storage));
    }
}
