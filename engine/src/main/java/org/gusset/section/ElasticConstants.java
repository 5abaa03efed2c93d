package org.gusset.section;

import static org.gusset.internal.check.Require.show;

import java.util.OptionalDouble;
import org.gusset.ModelException;
import org.gusset.internal.check.Require;

/** The constants of an isotropic material, tied by E = 2G(1 + ν) = 3K(1 − 2ν). */
record ElasticConstants(OptionalDouble young, OptionalDouble shear, OptionalDouble bulk, OptionalDouble poisson) {

    /** Handbooks round each constant on its own: steel's E = 200, G = 80 GPa and ν = 0.3 disagree by 4%. */
    private static final double RELATIVE_ROUNDING_OF_G = 0.05;

    /** K divides by 1 − 2ν, which magnifies that rounding: the same E and G make K 133 GPa, and handbooks say 160. */
    private static final double RELATIVE_ROUNDING_OF_K = 0.25;

    /** Fills in what follows from any two. Those given are kept as given. */
    ElasticConstants completed() {
        if (poisson.isEmpty()) {
            return withImpliedPoisson();
        }
        double nu = poisson.getAsDouble();
        if (young.isEmpty() && shear.isEmpty() && bulk.isEmpty()) {
            return this;
        }
        double perShear = 2 * (1 + nu);
        double perBulk = 3 * (1 - 2 * nu);
        double modulus = young.orElseGet(
                () -> shear.isPresent() ? perShear * shear.getAsDouble() : perBulk * bulk.getAsDouble());
        return new ElasticConstants(
                OptionalDouble.of(modulus),
                agreeing("G", shear, modulus / perShear, RELATIVE_ROUNDING_OF_G),
                agreeing("K", bulk, modulus / perBulk, RELATIVE_ROUNDING_OF_K),
                poisson);
    }

    private ElasticConstants withImpliedPoisson() {
        if (young.isPresent() && shear.isPresent()) {
            double nu = young.getAsDouble() / (2 * shear.getAsDouble()) - 1;
            // A beam needs only E and G, and along timber's grain they are unrelated.
            return bulk.isEmpty() && !isPossible(nu)
                    ? this
                    : implying("G", nu, "G must be more than E/3, or leave out K");
        }
        if (young.isPresent() && bulk.isPresent()) {
            return implying("K", 0.5 - young.getAsDouble() / (6 * bulk.getAsDouble()), "K must be more than E/9");
        }
        if (shear.isPresent() && bulk.isPresent()) {
            double ratio = bulk.getAsDouble() / shear.getAsDouble();
            return implying("K", (3 * ratio - 2) / (6 * ratio + 2), "check the units of G and K");
        }
        return this;
    }

    private ElasticConstants implying(String key, double nu, String remedy) {
        if (!isPossible(nu)) {
            throw new ModelException(
                    key,
                    "these moduli imply a Poisson's ratio of " + show(nu) + ", but it must lie between -1 and 0.5; "
                            + remedy);
        }
        return new ElasticConstants(young, shear, bulk, OptionalDouble.of(nu)).completed();
    }

    static boolean isPossible(double nu) {
        return nu > -1 && nu < 0.5;
    }

    private static OptionalDouble agreeing(String key, OptionalDouble given, double implied, double tolerance) {
        Require.inRange(implied);
        double value = given.orElse(implied);
        if (Math.abs(value - implied) > tolerance * implied) {
            throw new ModelException(
                    key,
                    key + " is " + show(value) + ", but the other elastic constants make it " + show(implied)
                            + "; give only two of E, G, K and nu");
        }
        return OptionalDouble.of(value);
    }
}
