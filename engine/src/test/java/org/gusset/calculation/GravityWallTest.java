package org.gusset.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gusset.section.Expect.assertClose;
import static org.gusset.section.Expect.assertRefused;
import static org.gusset.section.Expect.points;

import org.junit.jupiter.api.Test;

class GravityWallTest {

    private static GravityWall.Builder block() {
        return GravityWall.of(points(10, 0, 10, 6, 13, 6, 13, 0), 20);
    }

    @Test
    void uprightDam() {
        GravityWall dam = block().liquid(3, 10).friction(0.5).build();
        assertClose(dam.weight(), 360);
        assertClose(dam.centroidX(), 1.5);
        assertClose(dam.resultant(), Math.hypot(45, 360));
        assertClose(dam.eccentricity(), 0.125);
        assertClose(dam.pressureMax(), 150);
        assertClose(dam.pressureMin(), 90);
        assertClose(dam.overturningFactor(), 12);
        assertClose(dam.slidingFactor(), 4);
        assertThat(dam.warnings()).isEmpty();
    }

    private static final double THIRTY_DEGREES = Math.PI / 6;

    @Test
    void soilAndSurchargeStandOnABatteredBack() {
        // The back rises from the heel to (2, 6), so 3 m of soil covers a triangle 1 m wide.
        GravityWall wall = GravityWall.of(points(0, 0, 3, 0, 3, 6, 2, 6), 20)
                .soil(3, 18, THIRTY_DEGREES)
                .surcharge(12)
                .build();
        double[][] sizesAndArms = {
            {240, (120 * 2.5 + 120 * 4 / 3.0) / 240}, {27, 1 / 3.0}, {12, 0.5}, {27, 1}, {12, 1.5}
        };

        assertClose(wall.activeCoefficient(), 1 / 3.0);
        assertThat(wall.forces()).map(WallForce::isHorizontal).containsExactly(false, false, false, true, true);
        for (int i = 0; i < sizesAndArms.length; i++) {
            assertClose(wall.forces().get(i).size(), sizesAndArms[i][0]);
            assertClose(wall.forces().get(i).arm(), sizesAndArms[i][1]);
        }
        assertClose(wall.resultantX(), (460 + 9 + 6 + 27 + 18) / 279.0);
    }

    @Test
    void soilWithNoFrictionPushesAsALiquid() {
        GravityWall soil = block().soil(3, 10, 0).build();
        assertClose(soil.resultantX(), block().liquid(3, 10).build().resultantX());
        assertClose(soil.horizontal(), 45);
    }

    @Test
    void onlyTheSoilOverTheWallWeighsOnIt() {
        // A shelf 1 m wide stands out from the back between y = 2 and 3, with open ground below it.
        GravityWall shelved = GravityWall.of(points(0, 0, 3, 0, 3, 6, 0, 6, 0, 3, -1, 3, -1, 2, 0, 2), 20)
                .soil(5, 18, THIRTY_DEGREES)
                .build();
        assertClose(shelved.vertical(), 20 * 19 + 18 * 2);
        assertThat(shelved.warnings()).singleElement().asString().contains("leans out over the soil");
        // Over a heel, the soil under the shelf counts too.
        GravityWall heeled = GravityWall.of(points(-1, 0, 3, 0, 3, 6, 0, 6, 0, 3, -1, 3, -1, 2, 0, 2, 0, 1, -1, 1), 20)
                .soil(5, 18, THIRTY_DEGREES)
                .build();
        assertClose(heeled.vertical(), 20 * 20 + 18 * 3);
    }

    @Test
    void soilRefusals() {
        assertRefused("soil", "not both", () -> block().liquid(1, 10).soil(1, 18, 0.5));
        assertRefused("liquid", "not both", () -> block().soil(1, 18, 0.5).liquid(1, 10));
        assertRefused("soil.depth", "over the wall", () -> block().soil(7, 18, 0.5));
        assertRefused("soil.friction_angle", "less than 90°", () -> block().soil(1, 18, 30));
        assertRefused("soil.surcharge", "needs soil", () -> block().surcharge(5).build());
    }

    @Test
    void liquidBearsOnASlopeAndALedgeAndLiftsAnOverhang() {
        GravityWall sloped =
                GravityWall.of(points(0, 0, 6, 0, 6, 6), 20).liquid(3, 10).build();
        assertClose(sloped.vertical(), 360 + 45);
        assertClose(sloped.resultantX(), (360 * 4 + 45 * 1 + 45 * 1) / 405.0);
        GravityWall stepped = GravityWall.of(points(0, 0, 4, 0, 4, 6, 2, 6, 2, 1, 0, 1), 20)
                .liquid(6, 10)
                .build();
        assertClose(stepped.vertical(), 280 + 100);
        assertClose(stepped.overturningFactor(), (240 * 1 + 40 * 3 + 100 * 3) / 360.0);
        GravityWall overhung = GravityWall.of(points(0, 0, 6, 0, 6, 3, -3, 3), 20)
                .liquid(3, 10)
                .build();
        assertClose(overhung.vertical(), 450 - 45);
        assertClose(overhung.resultantX(), (360 * 3 - 90 * 1 + 45 * 1 + 45 * 1) / 405.0);
    }

    @Test
    void withNoPushThereIsNoFactor() {
        GravityWall wall = block().friction(0.5).build();
        assertClose(wall.pressureMin(), 120);
        assertThat(wall.overturningFactor()).isEmpty();
        assertThat(wall.slidingFactor()).isEmpty();
    }

    @Test
    void warnsOfTensionOverturningAndSliding() {
        assertClose(block().wind(10).build().pressureMin(), 0);
        assertThat(block().wind(10).build().warnings()).isEmpty();
        assertThat(block().wind(11).build().warnings())
                .singleElement()
                .asString()
                .contains("middle third");
        assertThat(block().wind(31).build().warnings())
                .singleElement()
                .asString()
                .contains("overturns");
        assertThat(block().wind(10).friction(0.1).build().warnings())
                .singleElement()
                .asString()
                .contains("slides");
    }

    @Test
    void refusals() {
        assertRefused("liquid.depth", "flow over", () -> block().liquid(6.1, 10));
        assertRefused("wind", "negative", () -> block().wind(-1));
        assertRefused("profile", "stand on y = 0", () -> GravityWall.of(points(0, 1, 2, 1, 0, 3), 20));
        assertRefused("profile", "on a point", () -> GravityWall.of(points(0, 0, 1, 1, -1, 1), 20));
        assertRefused("profile", "unbroken", () -> GravityWall.of(points(0, 0, 1, 0, 2, 1, 3, 0, 4, 0, 2, 5), 20));
        assertRefused("profile", "crosses", () -> GravityWall.of(points(0, 0, 3, 0, 0, 6, 2, 6), 20));
        assertRefused(
                "liquid",
                "lifts",
                GravityWall.of(points(0, 0, 1, 0, 1, 3, -9, 3), 1).liquid(3, 10)::build);
    }
}
