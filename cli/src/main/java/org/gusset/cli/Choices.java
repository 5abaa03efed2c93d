package org.gusset.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.gusset.analysis.Solver;
import org.gusset.io.internal.explain.Method;
import org.gusset.io.internal.results.ResultTree;
import org.gusset.io.internal.results.Selection;
import org.gusset.io.internal.source.Message;
import org.gusset.io.internal.source.Spelling;
import picocli.CommandLine;

/** Keywords of options in lower case, as they are typed and completed. */
final class Choices {

    private Choices() {}

    /** Reads an enum's constant in any letter case, and suggests the nearest for a word that is none. */
    static <E extends Enum<E>> void register(CommandLine commandLine, Class<E> type) {
        commandLine.registerConverter(type, new Keyword<>(type));
    }

    /** Not a lambda, which would keep picocli's converters out of the class-data archive. */
    private static final class Keyword<E extends Enum<E>> implements CommandLine.ITypeConverter<E> {
        private final Class<E> type;

        Keyword(Class<E> type) {
            this.type = type;
        }

        @Override
        public E convert(String word) {
            List<String> words = words(type.getEnumConstants());
            int index = words.indexOf(word.strip().toLowerCase(Locale.ROOT));
            if (index < 0) {
                throw new CommandLine.TypeConversionException(
                        Message.quote(word) + " is not known" + Spelling.suggest(word, words));
            }
            return type.getEnumConstants()[index];
        }
    }

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(ResultTree::word).toList();
    }

    static final class Tables implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Selection.Part.values()).iterator();
        }
    }

    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Method.values()).iterator();
        }
    }

    static final class Solvers implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Solver.values()).iterator();
        }
    }
}
