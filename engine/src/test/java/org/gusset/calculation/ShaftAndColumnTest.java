package org.gusset.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;

import java.util.List;
import org.gusset.section.Material;
import org.gusset.section.Section;
import org.gusset.section.Shape;
import org.junit.jupiter.api.Test;

class ShaftAndColumnTest {

    private static final Material STEEL =
            Material.builder().youngsModulus(200).shearModulus(80).build();
    private static final Section TUBE = Section.of(Shape.tubeWithBore(4, 2));
    private static final Section POST = Section.of(Shape.rectangle(2, 6));

    @Test
    void anyOneLoadOnAShaftGivesTheOthers() {
        Shaft.Builder shaft = Shaft.of(TUBE).material(STEEL).length(40).rpm(120);
        double torque = 15 * Math.PI;
        for (Shaft loaded : List.of(
                shaft.underTorque(torque),
                shaft.underMaxShear(4),
                shaft.underTwist(1),
                shaft.underPower(4 * Math.PI * torque))) {
            assertClose(loaded.polarMoment(), 7.5 * Math.PI);
            assertClose(loaded.torque(), torque);
            assertClose(loaded.maxShear(), 4);
            assertClose(loaded.twist(), 1);
            assertClose(loaded.power(), 4 * Math.PI * torque);
        }
        assertThat(Shaft.of(TUBE).underTorque(0).twist()).isEmpty();
        assertThat(Shaft.of(TUBE).underTorque(1).power()).isEmpty();
    }

    @Test
    void aBracedColumnBucklesAboutItsStrongAxisAndTheCodesFollow() {
        // I = 36 and A = 12, so at this length Euler's stress is the yield stress.
        Material mild = Material.builder().youngsModulus(200).yieldStress(6).build();
        Column.Builder post = Column.of(POST, mild, 10 * Math.PI).effectiveLengthFactor(1);
        assertClose(post.build().euler(), 8);
        assertThat(post.build().resistance()).isEmpty();

        Column braced = post.aboutStrongAxis().curve(Column.Curve.B).build();
        assertClose(braced.euler(), 72);
        assertClose(braced.slenderness(), 10 * Math.PI / Math.sqrt(3));
        assertClose(braced.relativeSlenderness(), 1);
        assertClose(braced.is800(), 0.6 * 72 / Math.pow(2, 1 / 1.4));
        assertClose(braced.resistance(), 72 * (1.136 - Math.sqrt(1.136 * 1.136 - 1)));
    }

    @Test
    void theCodesNeedAYieldStressAnAreaAndOneMaterial() {
        Material mild = Material.builder().youngsModulus(200).yieldStress(6).build();
        Section filled = Section.compound(
                mild,
                List.of(
                        Shape.rectangle(4, 4).at(0, 0),
                        Shape.rectangle(2, 2).at(1, 1).madeOf(Material.elastic(20))));
        Section noArea = Section.builder().inertia(1).build();

        assertThat(Column.of(POST, STEEL, 9).effectiveLengthFactor(1).build().is800())
                .isEmpty();
        assertThat(Column.of(filled, null, 9).effectiveLengthFactor(1).build().is800())
                .isEmpty();
        assertRefused("curve", "'yield'", () -> onCurveA(POST, STEEL));
        assertRefused("curve", "'A'", () -> onCurveA(noArea, mild));
        assertRefused("curve", "one material", () -> onCurveA(filled, mild));
    }

    @Test
    void aSectionGivenByItsRigidityNeedsNoMaterial() {
        Section given = Section.builder().bendingRigidity(50).build();
        assertClose(
                Column.of(given, null, Math.PI).effectiveLengthFactor(1).build().euler(), 50);
        assertClose(SectionStress.in(given).moment(10).build().curvature(), 0.2);
    }

    private static Column onCurveA(Section section, Material material) {
        return Column.of(section, material, 9)
                .effectiveLengthFactor(1)
                .curve(Column.Curve.A)
                .build();
    }

    @Test
    void aSafeLoadFromEulerAboveTheSquashLoadIsWarnedOf() {
        Material mild = Material.builder().youngsModulus(200).yieldStress(6).build();
        assertThat(Column.of(POST, mild, 5)
                        .effectiveLengthFactor(1)
                        .safetyFactor(2)
                        .build()
                        .warnings())
                .hasSize(1);
        assertThat(Column.of(POST, mild, 50)
                        .effectiveLengthFactor(1)
                        .safetyFactor(2)
                        .build()
                        .warnings())
                .isEmpty();
    }

    @Test
    void shaftRefusals() {
        assertRefused("section", "circle or a tube", () -> Shaft.of(POST));
        assertRefused("twist", "'length'", () -> Shaft.of(TUBE).material(STEEL).underTwist(1));
        assertRefused(
                "material",
                "'G'",
                () -> Shaft.of(TUBE).material(Material.elastic(1)).length(1).underTwist(1));
        assertRefused("power", "'rpm'", () -> Shaft.of(TUBE).underPower(1));
        assertRefused("rpm", "greater than zero", () -> Shaft.of(TUBE).rpm(0));
    }

    @Test
    void eulersFourCasesAboutTheWeakAxis() {
        double pinned = Math.PI * Math.PI * 200 * 4 / 100;
        assertClose(
                Column.of(POST, STEEL, 10)
                        .ends(Column.Ends.PINNED_PINNED)
                        .build()
                        .euler(),
                pinned);
        assertClose(
                Column.of(POST, STEEL, 10).ends(Column.Ends.FIXED_FREE).build().euler(), pinned / 4);
        assertClose(
                Column.of(POST, STEEL, 10).ends(Column.Ends.FIXED_FIXED).build().euler(), 4 * pinned);
        double x = Math.sqrt(Column.of(POST, STEEL, 10)
                        .ends(Column.Ends.FIXED_PINNED)
                        .build()
                        .euler()
                * 100
                / 800);
        assertThat(x).isBetween(Math.PI, 1.5 * Math.PI);
        assertClose(Math.tan(x), x);
    }

    @Test
    void rankineGovernsTheSafeLoadWhenItIsKnown() {
        Column.Builder column = Column.of(POST, STEEL, 5 * Math.PI).effectiveLengthFactor(2);
        assertClose(column.build().slenderness(), 10 * Math.PI * Math.sqrt(3));
        assertThat(column.build().safeLoad()).isEmpty();
        assertClose(column.safetyFactor(2).build().safeLoad(), 4);
        assertClose(column.crushingStress(2).build().rankine(), 6);
        assertClose(column.build().safeLoad(), 3);
    }

    @Test
    void columnRefusals() {
        assertRefused("", "'ends' or 'K'", Column.of(POST, STEEL, 1)::build);
        assertRefused(
                "K",
                "not both",
                () -> Column.of(POST, STEEL, 1).ends(Column.Ends.FIXED_FREE).effectiveLengthFactor(1));
        assertRefused("material", "'E'", Column.of(POST, null, 1).effectiveLengthFactor(1)::build);
        assertRefused("section", "'I'", Column.of(Section.ofArea(1), STEEL, 1).effectiveLengthFactor(1)::build);
        assertRefused(
                "crushing_stress",
                "'A'",
                Column.of(Section.builder().inertia(1).build(), STEEL, 1)
                        .effectiveLengthFactor(1)
                        .crushingStress(1)::build);
    }
}
