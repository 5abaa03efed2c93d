package org.gusset.io.internal.edit;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gusset.io.internal.source.Typography;

/** What a model may hold that a strict YAML parser would refuse or misread. */
final class Dialect {

    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{|/[/*])");
    private static final Pattern YAML_COMMENT = Pattern.compile("(?<!\\w)(?:" + QUOTED + "|'[^']*+')|(?<!\\S)(#.*)");
    /** YAML in braces starts as JSON does, so its comments are among these. */
    private static final Pattern JSON_COMMENT =
            Pattern.compile(QUOTED + "|((?<!\\S)#.*|(?<!\\w:)//.*|/\\*(?s:.*?)\\*/)");

    private static final Pattern CALL = Pattern.compile("(?i)(min|max) ?\\(");
    /** A noncharacter, which no text holds. */
    private static final char HIDDEN_COMMA = '\uFDD0';

    private Dialect() {}

    static boolean isJson(String text) {
        return JSON_START.matcher(text).lookingAt();
    }

    /** The comments in a part of a text that starts outside any quotes. */
    static List<String> comments(String part, boolean json) {
        return (json ? JSON_COMMENT : YAML_COMMENT)
                .matcher(part)
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The same values as strict YAML, with every character in its place. */
    static String strict(String text) {
        char[] strict = (isJson(text) ? withoutJsonForms(text) : text).toCharArray();
        for (int at = 0; at < strict.length; at++) {
            strict[at] = Typography.isSpace(strict[at]) ? ' ' : strict[at];
        }
        // The commas of max(a, b) do not end a value.
        for (Matcher call = CALL.matcher(text); call.find(); ) {
            for (int at = call.end(), depth = 1; depth > 0 && at < strict.length && strict[at] != '\n'; at++) {
                depth += strict[at] == '(' ? 1 : strict[at] == ')' ? -1 : 0;
                strict[at] = strict[at] == ',' ? HIDDEN_COMMA : strict[at];
            }
        }
        return new String(strict);
    }

    /** A value of the strict text, as the model's reader has it. */
    static String asRead(String value) {
        return Typography.plain(value.replace(HIDDEN_COMMA, ','));
    }

    /** Comments become spaces, and the backslash of an escaped slash a zero-width space. */
    private static String withoutJsonForms(String text) {
        return JSON_COMMENT
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? " ".repeat(found.group().length())
                                : found.group().replaceAll("(?<!\\\\)\\\\/", "\u200B/")));
    }
}
