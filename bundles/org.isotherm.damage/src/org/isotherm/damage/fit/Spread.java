package org.isotherm.damage.fit;

import java.io.Serializable;

/** A weighted mean and the sum of squares around it, merged without the loss of digits that raw squares bring. */
final class Spread implements Serializable {
    private static final long serialVersionUID = 1;
    private double weight;
    private double mean;
    private double squares;

    void add(double addedWeight, double addedMean, double addedSquares) {
        if (addedWeight > 0) {
            double gap = addedMean - mean;
            double share = addedWeight / (weight + addedWeight);
            squares += addedSquares + gap * gap * weight * share;
            mean += gap * share;
            weight += addedWeight;
        }
    }

    void merge(Spread other) {
        add(other.weight, other.mean, other.squares);
    }

    double squares() {
        return squares;
    }
}
