package org.gusset.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.gusset.analysis.Solver;
import org.gusset.io.Messages;
import org.gusset.io.Results;
import org.gusset.io.WorkedSolution.HandMethod;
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
                        Messages.quote(word) + " is not known" + Messages.suggest(word, words));
            }
            return type.getEnumConstants()[index];
        }
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Choices::word).toList();
    }

    static final class Tables implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Results.Table.values()).iterator();
        }
    }

    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(HandMethod.values()).iterator();
        }
    }

    static final class Solvers implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Solver.values()).iterator();
        }
    }
}
