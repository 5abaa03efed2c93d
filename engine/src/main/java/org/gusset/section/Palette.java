package org.gusset.section;

import java.util.ArrayList;
import java.util.List;
import org.gusset.internal.check.Require;
import org.jspecify.annotations.Nullable;

/** The materials of a shaped section by number, with their modular ratios. Number 0 is the reference. */
final class Palette {

    /** Empty where the section takes its member's material. */
    private final List<Material> materials = new ArrayList<>();

    private final double[] ratios;

    Palette(@Nullable Material reference, List<Part> parts) {
        if (reference != null) {
            materials.add(reference);
        }
        for (Part part : parts) {
            Material material = part.material();
            if (material != null && !materials.contains(material)) {
                materials.add(material);
            }
        }
        if (reference == null && !materials.isEmpty()) {
            boolean allNamed = parts.stream().allMatch(part -> part.isHole() || part.material() != null);
            Require.that(
                    allNamed && materials.size() == 1,
                    "material",
                    "a compound of several materials needs its own 'material': the one it is transformed to, and the default for its parts");
        }
        ratios = new double[Math.max(1, materials.size())];
        ratios[0] = 1;
        for (int i = 0; i < parts.size(); i++) {
            int number = numberOf(parts.get(i));
            if (number > 0) {
                ratios[number] = modulus(number, "parts." + i + ".material") / modulus(0, "material");
            }
        }
    }

    private double modulus(int number, String key) {
        Material material = materials.get(number);
        return Require.present(
                key,
                material.youngsModulus(),
                material + " needs 'E', since the materials of a compound share the load by their moduli");
    }

    int size() {
        return ratios.length;
    }

    int numberOf(Part part) {
        Material material = part.material();
        return material == null ? 0 : materials.indexOf(material);
    }

    double[] ratios() {
        return ratios.clone();
    }

    double ratio(int number) {
        return ratios[number];
    }

    @Nullable
    Material material(int number, @Nullable Material memberMaterial) {
        return materials.isEmpty() ? memberMaterial : materials.get(number);
    }
}
