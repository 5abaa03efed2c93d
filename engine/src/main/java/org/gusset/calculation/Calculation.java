package org.gusset.calculation;

import java.util.List;

/**
 * A finished hand calculation. Making one throws {@link org.gusset.ModelException} for impossible input; its results
 * are then finite, and empty where they do not follow from what was given.
 */
public sealed interface Calculation permits PlaneStress, SectionStress, Strain, Shaft, Column, GravityWall {

    /** What is doubtful in the results. */
    default List<String> warnings() {
        return List.of();
    }
}
