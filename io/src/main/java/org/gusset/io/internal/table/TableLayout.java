package org.gusset.io.internal.table;

import java.util.List;
import org.gusset.io.internal.tree.Vocabulary;

/**
 * The columns that one kind of table may have.
 *
 * @param required the columns that it must have; "start|nodes" asks for either
 * @param numeric the columns in which a comma may be a decimal mark and a header may give a unit
 * @param keywords what a numeric column may hold in place of a number
 */
public record TableLayout(Vocabulary keys, List<String> required, List<String> numeric, Vocabulary keywords) {

    public TableLayout(Vocabulary keys, List<String> required, List<String> numeric) {
        this(keys, required, numeric, new Vocabulary("keyword"));
    }

    static List<String> choices(String required) {
        return List.of(required.split("\\|", -1));
    }
}
