package org.gusset.internal.collapse;

import org.gusset.internal.element.Basic;

/**
 * One linear condition on an element's basic forces q and the load factor λ: weights·q + load·λ ≤ capacity. It limits
 * the moment or the axial force at one place, in one sense; with no capacity, it keeps a one-way member to its sense.
 *
 * @param at the distance along the element
 * @param sign of the force that it limits
 * @param weights on the mean axial force and the two end moments
 */
record YieldCondition(int element, double at, int sign, double[] weights, double load, double capacity) {

    /** The mean axial force cannot have the given sign. */
    static YieldCondition slack(int element, int sign) {
        return new YieldCondition(element, 0, sign, new double[] {sign, 0, 0}, 0, 0);
    }

    boolean limitsMoment() {
        return weights[Basic.AXIAL] == 0;
    }

    /** The left-hand side. */
    double demand(PlasticState state) {
        double sum = load * state.factor();
        for (int kind = 0; kind < weights.length; kind++) {
            sum += weights[kind] * state.force(element, kind);
        }
        return sum;
    }
}
