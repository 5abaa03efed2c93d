package org.gusset.io.internal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Matches an unknown key with the one that was probably meant. In a symbol every letter counts: {@code my} is one
 * letter from {@code fy}, but is a moment. So a symbol is offered only for another name of the same quantity, or for
 * its own letters, swapped or doubled.
 */
public final class KeySpelling {

    private static final int LONGEST_SYMBOL = 2;

    /** Gusset's key, then what books and other programs call the same quantity. */
    private static final List<String> OTHER_NAMES = List.of(
            "mz m mx my moment couple",
            "fx px rx",
            "fy f p py pz fz ry",
            "wx qx",
            "wy w q qy qz wz udl",
            "dx ux",
            "dy uy uz dz settlement",
            "ux dx",
            "uy dy uz dz",
            "drz rz rx ry rot theta rotation",
            "rz drz rx ry rot theta kr krz rotation",
            "x kx",
            "y ky",
            "I ix iy iz ixx iyy izz",
            "A ax ag",
            "As av asy asz",
            "b bf",
            "E ec es emod modulus",
            "nu v",
            "density rho",
            "unit_weight gamma weight",
            "yield fy",
            "sx sxx sigmax",
            "sy syy sigmay",
            "txy sxy tau tauxy",
            "M mx my mz moment",
            "V vy vz shear",
            "N p axial");

    /** Words that are spelt rightly, though close to a key that measures something else. */
    private static final List<String> NO_SLIPS = List.of("weight", "mass", "unitmass", "strain", "stress", "torque");

    private KeySpelling() {}

    public static Optional<String> nearest(String word, Collection<String> keys) {
        String typed = Spelling.fold(word);
        List<String> meant = OTHER_NAMES.stream()
                .map(line -> List.of(line.split(" ", -1)))
                .filter(names -> names.lastIndexOf(typed) > 0 && keys.contains(names.get(0)))
                .map(names -> names.get(0))
                .toList();
        if (!meant.isEmpty()) {
            // Among a load's keys, ry could be a force or a rotation.
            return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
        }
        if (NO_SLIPS.contains(typed)) {
            return Optional.empty();
        }
        List<String> typedParts = parts(word).stream().map(KeySpelling::letters).toList();
        List<String> candidates = new ArrayList<>();
        for (String key : keys) {
            if (Spelling.fold(key).equals(typed)) {
                return Optional.of(key);
            }
            if (parts(key).stream()
                    .allMatch(part -> part.length() > LONGEST_SYMBOL || typedParts.contains(letters(part)))) {
                candidates.add(key);
            }
        }
        return Spelling.nearest(word, candidates).filter(key -> !isAmbiguousSwap(typed, Spelling.fold(key), keys));
    }

    /** {@code fo} is {@code of} backwards, but as likely a slip for {@code fx} or {@code fy}. */
    private static boolean isAmbiguousSwap(String typed, String offered, Collection<String> keys) {
        return typed.length() == LONGEST_SYMBOL
                && offered.charAt(0) != typed.charAt(0)
                && keys.stream()
                        .map(Spelling::fold)
                        .anyMatch(key -> key.length() == LONGEST_SYMBOL && key.charAt(0) == typed.charAt(0));
    }

    /** The end of a message about an unknown key: the nearest, or else the choices if they are few. */
    public static String suggest(String word, Collection<String> keys) {
        return Spelling.offer(nearest(word, keys), keys);
    }

    private static List<String> parts(String key) {
        return Arrays.stream(key.split("[-_ ]", -1)).map(Spelling::fold).toList();
    }

    private static String letters(String symbol) {
        return symbol.chars()
                .sorted()
                .distinct()
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
