package org.gusset.io.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.gusset.AnalysisException;

/** Numbers for other programs to read. */
public final class ExactNumber {

    private ExactNumber() {}

    /** The shortest text that reads back as the same number, and never −0. */
    public static String of(double value) {
        return finite(value) == 0 ? "0.0" : NumberOutput.toString(value, true);
    }

    /** The last guard against writing a NaN or an infinity. */
    public static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new AnalysisException("a result is too large to be a number; check the model's units");
        }
        return value;
    }
}
