package org.gusset.io.internal.edit;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gusset.io.internal.tree.Vocabulary;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A value of a YAML or JSON text, and the characters that it takes up. Lines end in a line feed alone. */
final class TextSpan {

    /** A map's entry, or with no key a list's item. */
    record Item(@Nullable TextSpan key, TextSpan value) {

        String name() {
            return key == null ? value.text() : key.text();
        }

        private boolean isMerge() {
            return key != null && key.node.getTag().equals(Tag.MERGE);
        }

        int start() {
            return key == null ? value.start() : key.start();
        }

        int end() {
            return key == null || !value.isNothing() ? value.end() : value.start();
        }
    }

    private final String source;
    private final Node node;

    /** Whether this or something around it has an anchor, so that other values may stand for it. */
    private final boolean shared;

    private TextSpan(String source, Node node, boolean withinShared) {
        this.source = source;
        this.node = node;
        shared = withinShared || node.getAnchor() != null;
    }

    /** Absent for a text that has only comments. */
    static Optional<TextSpan> parse(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        try {
            String strict = Dialect.strict(text);
            return Optional.ofNullable(new Yaml(options).compose(new StringReader(strict)))
                    .map(root -> new TextSpan(strict, root, false));
        } catch (YAMLException broken) {
            throw new CannotEdit("the text is not plain YAML or JSON as it stands; correct it first");
        }
    }

    boolean isMap() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    boolean isScalar() {
        return node instanceof ScalarNode;
    }

    /** Whether nothing is written, as after a key that ends its line. */
    boolean isNothing() {
        return isScalar() && start() == end();
    }

    /** Whether it is in brackets or braces. */
    boolean isFlow() {
        return node instanceof CollectionNode<?> collection
                && collection.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
    }

    String text() {
        return node instanceof ScalarNode scalar ? Dialect.asRead(scalar.getValue()) : "";
    }

    /** A map's own entries come first, and then those that its merge keys bring in. */
    List<Item> items() {
        List<Item> written = written();
        Stream<Item> merged = written.stream()
                .filter(Item::isMerge)
                .flatMap(merge -> new TextSpan(source, merge.value().node, true).oneOrMore().stream())
                .flatMap(map -> map.written().stream().filter(item -> !item.isMerge()));
        return Stream.concat(written.stream().filter(item -> !item.isMerge()), merged)
                .toList();
    }

    /** The entries or items as they stand in the text. */
    List<Item> written() {
        if (node instanceof MappingNode map) {
            return map.getValue().stream()
                    .map(entry -> new Item(child(entry.getKeyNode()), child(entry.getValueNode())))
                    .toList();
        }
        return node instanceof SequenceNode list
                ? list.getValue().stream()
                        .map(item -> new Item(null, child(item)))
                        .toList()
                : List.of();
    }

    private TextSpan child(Node inner) {
        return new TextSpan(source, inner, shared);
    }

    /** The entry with exactly this name, or the item with this text. */
    Optional<Item> named(String name) {
        return items().stream().filter(item -> item.name().equals(name)).findFirst();
    }

    /** The entry with any spelling of a key. */
    Optional<Item> keyed(String key, Vocabulary spellings) {
        return isMap()
                ? items().stream()
                        .filter(item -> key.equals(spellings.match(item.name())))
                        .findFirst()
                : Optional.empty();
    }

    /** Its items' values, or itself if it is one value. */
    List<TextSpan> oneOrMore() {
        return isList() ? items().stream().map(Item::value).toList() : List.of(this);
    }

    boolean isShared() {
        return shared;
    }

    /** An alias gives the place of its anchor, so a change there would be made to the wrong text, and to every use. */
    TextSpan requireOwn() {
        if (shared) {
            throw new CannotEdit(
                    "that is written with a YAML anchor or alias, which other values share; change it in the text");
        }
        return this;
    }

    int start() {
        return offset(node.getStartMark().getIndex());
    }

    /** The parser ends an indented block at the next token, past any comments, so its last item's end is taken. */
    int end() {
        if (isScalar() || isFlow()) {
            int end = offset(node.getEndMark().getIndex());
            return end > start() && source.charAt(end - 1) == '\n' ? end - 1 : end;
        }
        List<Item> written = written();
        Item last = written.get(written.size() - 1);
        if (!last.value().isShared()) {
            return last.end();
        }
        // An alias has its anchor's place, so the block ends with the last line that is not a comment.
        String block = source.substring(0, offset(node.getEndMark().getIndex())).stripTrailing();
        while (block.substring(block.lastIndexOf('\n') + 1).stripLeading().startsWith("#")) {
            block = block.substring(0, block.lastIndexOf('\n')).stripTrailing();
        }
        return block.length();
    }

    private int offset(int codePoints) {
        return source.offsetByCodePoints(0, codePoints);
    }
}
