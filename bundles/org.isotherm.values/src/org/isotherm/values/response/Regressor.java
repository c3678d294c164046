package org.isotherm.values.response;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A product of factors. */
public record Regressor(List<Factor> factors) {
    public Regressor {
        factors = List.copyOf(factors);
    }

    public String name() {
        return factors.stream().map(Factor::name).collect(Collectors.joining(":"));
    }

    public boolean uses(String variable) {
        return factors.stream().anyMatch(factor -> factor.variable().equals(variable));
    }

    /** What this regressor has in common with its own lags. */
    public Regressor unlagged() {
        return new Regressor(factors.stream()
                .map(each -> new Factor(each.variable(), each.transform(), each.differenced(), 0))
                .toList());
    }

    public Regressor times(Factor factor) {
        return new Regressor(Stream.concat(factors.stream(), Stream.of(factor)).toList());
    }
}
