package org.gusset.analysis;

import org.gusset.model.MemberProperties;
import org.gusset.model.Model;
import org.gusset.model.ModelBuilder;
import org.gusset.model.Support;

/** Long trusses of square panels, on a pin and a roller. */
final class Girders {
    private Girders() {}

    /** Each diagonal rises from b(i) to t(i + 1), except in the panel that is left open. */
    static ModelBuilder pratt(int panels, int open, MemberProperties bar) {
        ModelBuilder builder = Model.builder();
        for (int i = 0; i <= panels; i++) {
            builder.node("b" + i, i, 0).node("t" + i, i, 1).member("post" + i, "b" + i, "t" + i, bar);
        }
        for (int i = 0; i < panels; i++) {
            builder.member("bottom" + i, "b" + i, "b" + (i + 1), bar).member("top" + i, "t" + i, "t" + (i + 1), bar);
            if (i != open) {
                builder.member("diagonal" + i, "b" + i, "t" + (i + 1), bar);
            }
        }
        return builder.support("b0", Support.PIN).support("b" + panels, Support.ROLLER);
    }
}
