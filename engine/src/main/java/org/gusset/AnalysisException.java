package org.gusset;

/**
 * A valid model with no trustworthy answer: a mechanism, a load beyond buckling, no convergence, too few correct digits
 * or too little memory. The message names the nodes or members.
 */
public final class AnalysisException extends RuntimeException {

    public AnalysisException(String message) {
        super(message);
    }
}
