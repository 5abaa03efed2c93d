package org.gusset.io.internal.tree;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Jackson's streaming YAML parser with every scalar left as text ({@code 010} is not 8, nor {@code no} false), and
 * with what it otherwise hides: the anchors of scalars, aliases as keys, and quoting.
 */
final class YamlTokens extends YAMLParser {

    private boolean alias;
    private int flowDepth;

    private YamlTokens(IOContext context, int features, LoaderOptions options, Reader reader) {
        super(context, features, 0, options, null, reader);
    }

    static YamlTokens of(Reader text) throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        YAMLFactory factory = new YAMLFactory() {
            @Override
            protected YAMLParser _createParser(Reader reader, IOContext context) {
                return new YamlTokens(context, _parserFeatures, options, reader);
            }
        };
        factory.setStreamReadConstraints(
                StreamReadConstraints.builder().maxNameLength(Integer.MAX_VALUE).build());
        return (YamlTokens) factory.createParser(text);
    }

    /** Passes an alias on as a scalar that holds its name, which Jackson accepts in any place. */
    @Override
    protected Event getEvent() throws IOException {
        Event event = super.getEvent();
        if (event instanceof CollectionStartEvent start && start.isFlow()) {
            flowDepth++;
        } else if (event instanceof CollectionEndEvent && flowDepth > 0) {
            flowDepth--;
        }
        alias = event instanceof AliasEvent;
        if (event instanceof AliasEvent named) {
            return new ScalarEvent(
                    null,
                    null,
                    new ImplicitTuple(true, false),
                    named.getAnchor(),
                    event.getStartMark(),
                    event.getEndMark(),
                    ScalarStyle.PLAIN);
        }
        return event;
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        _textValue = scalar.getValue();
        return JsonToken.VALUE_STRING;
    }

    boolean isAlias() {
        return alias;
    }

    boolean isUnquoted() {
        return !alias && _lastEvent instanceof ScalarEvent scalar && scalar.isPlain();
    }

    /** Whether the token lies within braces or brackets. */
    boolean inFlow() {
        return flowDepth > 0;
    }

    /** Whether this key stands between commas with no value. */
    boolean lacksValue() {
        return inFlow()
                && _yamlParser.peekEvent() instanceof ScalarEvent value
                && value.getValue().isEmpty()
                && value.isPlain();
    }

    @Nullable
    String anchor() {
        return _lastEvent instanceof NodeEvent node && node.getAnchor() != null
                ? StandIns.restore(node.getAnchor())
                : null;
    }

    /** In full, as {@code tag:yaml.org,2002:str} for {@code !!str}. */
    @Nullable
    String tag() {
        if (_lastEvent instanceof ScalarEvent scalar) {
            return scalar.getTag();
        }
        return _lastEvent instanceof CollectionStartEvent start ? start.getTag() : null;
    }

    int line() {
        return _lastEvent.getStartMark().getLine() + 1;
    }

    int column() {
        return _lastEvent.getStartMark().getColumn() + 1;
    }
}
