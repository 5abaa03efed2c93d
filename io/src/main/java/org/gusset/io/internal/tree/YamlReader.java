package org.gusset.io.internal.tree;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Limits;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Refusal;
import org.gusset.io.internal.source.TextFile;
import org.gusset.io.internal.tree.Tape.Kind;
import org.yaml.snakeyaml.error.YAMLException;

/** Reads one YAML document. */
final class YamlReader {

    private static final String YAML_TAG = "tag:yaml.org,2002:";

    /** YAML's own tags, and those that Python's writer puts on plain lists, text and numbers. */
    private static final Pattern OWN_TAGS = Pattern.compile("!|" + Pattern.quote(YAML_TAG)
            + "(str|int|float|bool|null|map|seq|set|omap|pairs|merge|value|timestamp|binary"
            + "|python/(tuple|list|dict|str|unicode|int|long|float|bool))");

    private final YamlTokens tokens;
    private final TreeBuilder tree;

    /** The last token, if it was a value without quotes; otherwise empty. */
    private String previous = "";

    private YamlReader(YamlTokens tokens, TreeBuilder tree) {
        this.tokens = tokens;
        this.tree = tree;
    }

    static void read(TextFile file, TreeBuilder tree) throws IOException {
        try (YamlText text = new YamlText(file);
                YamlTokens tokens = YamlTokens.of(text)) {
            YamlReader reader = new YamlReader(tokens, tree);
            for (JsonToken token = tokens.nextToken(); token != null; token = tokens.nextToken()) {
                text.tokenEnded();
                if (!tree.isComplete()) {
                    reader.refuseTag(file);
                    reader.accept(token);
                } else if (!tokens.getText().isEmpty()) {
                    throw new Refusal(
                            file.at(tokens.line(), tokens.column()),
                            "a second YAML document starts here; remove the '---' above, or give each model a file");
                }
            }
        } catch (JsonProcessingException | YAMLException failure) {
            throw YamlErrors.explain(file, failure);
        }
    }

    /** A tag such as {@code !kip} or {@code !include} was meant to change the value, so it cannot be passed over. */
    private void refuseTag(TextFile file) {
        String tag = tokens.tag();
        if (tag != null && !OWN_TAGS.matcher(tag).matches()) {
            throw new Refusal(
                    file.at(tokens.line(), tokens.column()),
                    "Gusset does not read the YAML tag "
                            + Message.quote(StandIns.restore(tag).replace(YAML_TAG, "!!"))
                            + "; write the value itself, with any unit after the number, and put text in quotes");
        }
    }

    private void accept(JsonToken token) throws IOException {
        String before = previous;
        previous = "";
        switch (token) {
            case START_OBJECT -> tree.begin(Kind.MAPPING, tokens.anchor(), tokens.line(), tokens.column());
            case START_ARRAY -> tree.begin(Kind.SEQUENCE, tokens.anchor(), tokens.line(), tokens.column());
            case END_OBJECT, END_ARRAY -> tree.end();
            default -> scalar(token == JsonToken.FIELD_NAME, before);
        }
    }

    private void scalar(boolean isKey, String before) throws IOException {
        String text = StandIns.restore(tokens.getText());
        String anchor = tokens.anchor();
        int line = tokens.line();
        int column = tokens.column();
        boolean unquoted = tokens.isUnquoted();
        if (tokens.isAlias()) {
            tree.alias(text, line, column);
        } else if (isKey && unquoted && text.equals("<<")) {
            tree.scalar(Kind.MERGE_KEY, text, anchor, line, column);
        } else if (isKey && unquoted && (isOpenCall(before) || isSplitNumber(before, text)) && tokens.lacksValue()) {
            tokens.nextToken();
            rejoin(before, text);
        } else if (!isKey && unquoted && isOpenCall(before)) {
            rejoin(before, text);
        } else {
            boolean isNull = tokens.tag() == null
                    ? unquoted && Value.Scalar.spellsNull(text)
                    : (YAML_TAG + "null").equals(tokens.tag());
            tree.scalar(isNull ? Kind.NULL : Kind.SCALAR, text, anchor, line, column);
            previous = unquoted && !isKey ? text : "";
        }
    }

    /**
     * Inside braces or brackets, YAML ends a value at any comma. Putting the halves together again lets {@code max(a,
     * b)} work there, and gets {@code 1,5} the message about decimal commas.
     */
    private void rejoin(String before, String rest) {
        tree.extendScalar("," + rest);
        previous = before + "," + rest;
    }

    private static boolean isSplitNumber(String before, String rest) {
        return !before.isEmpty()
                && !rest.isEmpty()
                && Character.isDigit(before.charAt(before.length() - 1))
                && Character.isDigit(rest.charAt(0));
    }

    private boolean isOpenCall(String text) {
        return text.indexOf('(') >= 0
                && text.length() < Limits.FORMULA_LENGTH
                && tokens.inFlow()
                && text.matches("(?is).*(min|max) ?\\(.*")
                && text.replace(")", "").length() > text.replace("(", "").length();
    }
}
