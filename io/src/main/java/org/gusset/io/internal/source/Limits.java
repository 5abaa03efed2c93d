package org.gusset.io.internal.source;

/** Bounds far above real use, which keep a small file from taking great time, memory or stack. */
public final class Limits {

    /** Of lists and maps, and of brackets in a formula. */
    public static final int NESTING = 64;

    public static final int FORMULA_LENGTH = 4_000;

    /** Characters in one value, comment or row of a table. */
    public static final int VALUE_LENGTH = 1_000_000;

    /** Aliases may stand for this many values in all, and {@link #ALIAS_RATIO} more for each value written out. */
    public static final int ALIAS_VALUES = 100_000;

    public static final int ALIAS_RATIO = 20;

    public static final int SWEEP_RUNS = 10_000;

    /** Errors listed for one model; warnings likewise. */
    public static final int MESSAGES = 50;

    private Limits() {}
}
