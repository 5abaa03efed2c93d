package org.gusset.result;

/** Where an analysis spent its time, in seconds, and the size of its system of equations. */
public record Timings(
        double stability,
        double assemble,
        double order,
        double factor,
        double solve,
        double recover,
        int equations,
        long factorNonzeros) {}
