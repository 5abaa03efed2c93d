package org.gusset.io;

import java.util.LinkedHashMap;
import java.util.Map;
import org.gusset.io.internal.output.Content;

/** The writers' contents as the API's outputs. */
final class Outputs {

    private Outputs() {}

    static Output of(Content content) {
        return content::writeTo;
    }

    static Map<String, Output> of(Map<String, Content> files) {
        Map<String, Output> outputs = new LinkedHashMap<>();
        files.forEach((name, content) -> outputs.put(name, of(content)));
        return outputs;
    }
}
