package org.isotherm.data;

import java.util.Locale;
import java.util.Set;

/** The codes under which the World Bank lists regions, income groups and the world among its countries. */
public final class Aggregates {
    private static final Set<String> CODES = Set.of(
            ("AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX INX LAC LCN LDC LIC LMC LMY LTE MEA "
                            + "MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD")
                    .split(" "));

    private Aggregates() {}

    public static boolean contains(String code) {
        return CODES.contains(code.toUpperCase(Locale.ROOT));
    }
}
