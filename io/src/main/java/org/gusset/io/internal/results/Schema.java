package org.gusset.io.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one kind of group, and how to read each from a {@code T}. A key is absent where its reader gives nothing.
 * The methods that add a key are for building a constant.
 */
public final class Schema<T> {

    /** @param columns the dotted paths that the key takes up in a row of a table */
    private record Field<T>(
            String key, Function<T, @Nullable Result> reader, List<String> columns, Predicate<T> written) {

        @Nullable
        Result write(T subject) {
            return written.test(subject) ? reader.apply(subject) : null;
        }
    }

    private final List<Field<T>> fields = new ArrayList<>();

    public Schema<T> number(String key, Kind kind, ToDoubleFunction<T> reader) {
        return cell(key, subject -> new Result.Amount(reader.applyAsDouble(subject), kind));
    }

    public Schema<T> optional(String key, Kind kind, Function<T, OptionalDouble> reader) {
        return cell(key, subject -> {
            OptionalDouble value = reader.apply(subject);
            return value.isPresent() ? new Result.Amount(value.getAsDouble(), kind) : null;
        });
    }

    /** Absent where the text is empty. */
    public Schema<T> text(String key, Function<T, String> reader) {
        return cell(key, subject -> {
            String text = reader.apply(subject);
            return text.isEmpty() ? null : new Result.Text(text);
        });
    }

    /** A value that fits in one cell of a table. */
    public Schema<T> cell(String key, Function<T, @Nullable Result> reader) {
        return add(key, reader, List.of(key));
    }

    /** A group whose keys become columns beside this one's. */
    public <U> Schema<T> group(String key, Function<T, Optional<U>> reader, Schema<U> inner) {
        return add(
                key,
                subject -> reader.apply(subject).map(inner::of).orElse(null),
                inner.columns().stream().map(column -> key + "." + column).toList());
    }

    /** A value that has no place in a row: it makes a table of its own. */
    public Schema<T> branch(String key, Function<T, @Nullable Result> reader) {
        return add(key, reader, List.of());
    }

    /** The key added last is written only where this holds, though it can always be looked up. */
    Schema<T> writtenIf(Predicate<T> wanted) {
        Field<T> last = fields.remove(fields.size() - 1);
        fields.add(new Field<>(last.key(), last.reader(), last.columns(), wanted));
        return this;
    }

    public Row<T> of(T subject) {
        return new Row<>(this, subject);
    }

    List<String> columns() {
        return fields.stream().flatMap(field -> field.columns().stream()).toList();
    }

    private Schema<T> add(String key, Function<T, @Nullable Result> reader, List<String> columns) {
        fields.add(new Field<>(key, reader, columns, subject -> true));
        return this;
    }

    /** One subject, seen through its schema. */
    public static final class Row<T> implements Result.Group {
        private final Schema<T> schema;
        private final T subject;

        private Row(Schema<T> schema, T subject) {
            this.schema = schema;
            this.subject = subject;
        }

        @Override
        public @Nullable Result get(String key) {
            for (Field<T> field : schema.fields) {
                if (field.key().equals(key)) {
                    return field.reader().apply(subject);
                }
            }
            return null;
        }

        @Override
        public void forEach(BiConsumer<String, Result> visitor) {
            for (Field<T> field : schema.fields) {
                Result value = field.write(subject);
                if (value != null) {
                    visitor.accept(field.key(), value);
                }
            }
        }

        @Override
        public List<String> keys() {
            return schema.fields.stream()
                    .filter(field -> field.reader().apply(subject) != null)
                    .map(Field::key)
                    .toList();
        }

        T subject() {
            return subject;
        }

        public List<String> columns() {
            return schema.columns();
        }

        /** Gives one value for each column, and null for an empty one. */
        public void cells(Consumer<@Nullable Result> visitor) {
            for (Field<T> field : schema.fields) {
                Result value = field.columns().isEmpty() ? null : field.write(subject);
                if (value instanceof Row<?> inner) {
                    inner.cells(visitor);
                } else {
                    for (int column = 0; column < field.columns().size(); column++) {
                        visitor.accept(value);
                    }
                }
            }
        }
    }
}
