package org.gusset.validation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gusset.io.Check;
import org.gusset.io.Messages;
import org.gusset.io.Output;
import org.gusset.result.Warning;
import org.gusset.validation.internal.ModelFinder;

/** What checking the limits and expectations of some files and folders found. It needs no JUnit. */
public final class CheckReport {
    static final String NOTHING_TO_CHECK =
            "nothing to check; add 'limits' or an 'expect' list, or name a folder of models that have them";

    private final List<CheckedFile> files;

    private CheckReport(List<CheckedFile> files) {
        this.files = files;
    }

    /** Checks a model, or every model under a folder. */
    public static CheckReport of(Path path) {
        return of(List.of(path), Map.of(), model -> {});
    }

    /**
     * Checks each model once, several at a time. A file that cannot be read is among the {@link #errors}, and so is a path with nothing to
     * check under it.
     *
     * @param parameters a formula for some of the parameters, which every model must have
     * @param starting is told of each model before it is checked, on the calling thread
     */
    public static CheckReport of(List<Path> paths, Map<String, String> parameters, Consumer<Path> starting) {
        List<List<Path>> models =
                paths.stream().<List<Path>>map(ModelFinder::under).toList();
        Map<Path, CheckedFile> checked =
                ParallelChecks.of(models.stream().flatMap(List::stream).toList(), parameters, starting);
        Map<Path, CheckedFile> files = new LinkedHashMap<>();
        for (int index = 0; index < paths.size(); index++) {
            Path path = paths.get(index);
            boolean idle = true;
            for (Path model : models.get(index)) {
                idle &= files.computeIfAbsent(model.toAbsolutePath().normalize(), checked::get)
                        .isIdle();
            }
            if (idle) {
                files.put(path.toAbsolutePath().normalize(), CheckedFile.failed(path, NOTHING_TO_CHECK));
            }
        }
        return new CheckReport(List.copyOf(files.values()));
    }

    /** Every check, file by file. */
    public List<Check> checks() {
        return files.stream().flatMap(file -> file.checks().stream()).toList();
    }

    public long passed() {
        return files.stream().mapToLong(CheckedFile::passed).sum();
    }

    /** A path that could not be checked counts as one, so all is well if this is 0. */
    public long failed() {
        return files.stream().mapToLong(CheckedFile::failed).sum();
    }

    /** What is wrong with the input, as against the answers: files that cannot be checked, and checks at fault. */
    public List<String> errors() {
        return files.stream()
                .flatMap(file -> Stream.concat(Stream.of(file.error()), file.messages(Check.Status.INVALID).stream()))
                .filter(error -> !error.isEmpty())
                .toList();
    }

    /** The models' warnings, each after the name of its file. */
    public List<Warning> diagnostics() {
        return files.stream().flatMap(file -> file.warnings().stream()).toList();
    }

    /** The models and their tables. */
    public List<Path> inputs() {
        return files.stream().flatMap(file -> file.inputs().stream()).toList();
    }

    /** Each failed check, then the totals. The {@link #errors} are counted, but not listed. */
    public Output text() {
        return out -> {
            for (CheckedFile file : files) {
                for (String failure : file.messages(Check.Status.FAILED)) {
                    out.append(Messages.printable(failure)).append('\n');
                }
            }
            long models =
                    files.stream().filter(file -> !file.checks().isEmpty()).count();
            long broken = files.stream().filter(file -> !file.error().isEmpty()).count();
            long idle = files.stream().filter(CheckedFile::isIdle).count();
            out.append(passed() + " passed, " + (failed() - broken) + " failed, in " + count(models, "model"))
                    .append(broken == 0 ? "" : "; " + count(broken, "path") + " could not be checked")
                    .append(idle == 0 ? "" : "; nothing is expected of " + count(idle, "other model"))
                    .append('\n');
        };
    }

    public Output json() {
        return CheckJson.of(files);
    }

    /** JUnit XML, which CI servers read. */
    public Output junit() {
        return JUnitXml.of(files);
    }

    List<CheckedFile> files() {
        return files;
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
