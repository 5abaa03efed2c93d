package org.gusset.io.internal.view;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The fields of a request, as a browser encodes a form. One that is malformed throws an {@link IllegalArgumentException}. */
record Form(Map<String, String> fields) {

    static Form decode(byte[] body) {
        Map<String, String> fields = new HashMap<>();
        for (String pair : new String(body, StandardCharsets.UTF_8).split("&", -1)) {
            String[] halves = pair.split("=", 2);
            fields.put(
                    URLDecoder.decode(halves[0], StandardCharsets.UTF_8),
                    halves.length < 2 ? "" : URLDecoder.decode(halves[1], StandardCharsets.UTF_8));
        }
        return new Form(fields);
    }

    /** Empty if it is absent. */
    String text(String name) {
        return fields.getOrDefault(name, "");
    }

    String required(String name) {
        String text = fields.get(name);
        if (text == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return text;
    }

    boolean has(String name) {
        return !text(name).isEmpty();
    }

    /** Zero if it is absent. */
    double number(String name) {
        double value = has(name) ? Double.parseDouble(text(name)) : 0;
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " is not a finite number");
        }
        return value;
    }
}
