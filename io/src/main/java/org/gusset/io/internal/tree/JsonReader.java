package org.gusset.io.internal.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Tape.Kind;

/** Reads one JSON document, allowing the slips of hand editing that have only one meaning. */
final class JsonReader {

    private JsonReader() {}

    static void read(TextFile file, TreeBuilder tree) throws IOException {
        try (JsonParser parser = factory().createParser(file.reader())) {
            try {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    accept(file, parser, tree);
                }
            } catch (JsonProcessingException failure) {
                JsonLocation place = failure.getLocation() == null ? parser.currentLocation() : failure.getLocation();
                throw new Refusal(file.at(place.getLineNr(), Math.max(1, place.getColumnNr())), explain(failure));
            }
        }
    }

    private static void accept(TextFile file, JsonParser parser, TreeBuilder tree) throws IOException {
        JsonLocation place = parser.currentTokenLocation();
        int line = place.getLineNr();
        int column = Math.max(1, place.getColumnNr());
        if (tree.isComplete()) {
            throw new Refusal(file.at(line, column), "a second JSON document starts here; give each model a file");
        }
        switch (parser.currentToken()) {
            case START_OBJECT -> tree.begin(Kind.MAPPING, null, line, column);
            case START_ARRAY -> tree.begin(Kind.SEQUENCE, null, line, column);
            case END_OBJECT, END_ARRAY -> tree.end();
            case VALUE_NULL -> tree.scalar(Kind.NULL, "", null, line, column);
            default -> tree.scalar(Kind.SCALAR, parser.getText(), null, line, column);
        }
    }

    private static JsonFactory factory() {
        return JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
                        JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                        JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                        JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Limits.VALUE_LENGTH)
                        .maxNameLength(Limits.VALUE_LENGTH)
                        .maxNumberLength(Limits.VALUE_LENGTH)
                        .build())
                .build();
    }

    /** Jackson's message, less the parts that speak of its own options. */
    private static String explain(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file ends before a bracket, brace or quote is closed";
        }
        if (failure instanceof StreamConstraintsException) {
            return "a name or value is longer than the limit of " + Limits.VALUE_LENGTH + " characters";
        }
        String brief = message.replaceAll("(?s)( \\(for | \\(start marker|: enable `|, from `|\n).*", "");
        return "this is not valid JSON: " + brief + "; text and formulas need double quotes, and items need commas";
    }
}
