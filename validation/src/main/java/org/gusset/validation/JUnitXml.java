package org.gusset.validation;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.gusset.io.Check;
import org.gusset.io.Messages;
import org.gusset.io.Output;

/** A report as CI servers read it: a suite for each file, and a test for each check. */
final class JUnitXml {

    private JUnitXml() {}

    static Output of(List<CheckedFile> checked) {
        List<CheckedFile> files =
                checked.stream().filter(file -> !file.isIdle()).toList();
        return out -> {
            out.append(
                    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"gusset\"" + totals(files) + ">\n");
            for (CheckedFile file : files) {
                suite(file, out);
            }
            out.append("</testsuites>\n");
        };
    }

    private static void suite(CheckedFile file, Writer out) throws IOException {
        String name = escape(file.path().toString());
        // CI servers take what follows the last dot for the class, and the rest for its package.
        String className = name.replaceFirst("(?i)\\.(ya?ml|json)$", "").replace('.', '_');
        out.append("  <testsuite name=\"" + name + "\"" + totals(List.of(file)) + " skipped=\"0\">\n");
        for (Check check : file.checks()) {
            int line = check.line();
            out.append("    <testcase classname=\"" + className + "\" name=\""
                    + escape("line " + line + ": " + check.name())
                    + "\" file=\"" + name + "\" line=\"" + line + "\" time=\""
                    + seconds(file.seconds() / file.checks().size()) + "\"");
            out.append(
                    check.passed()
                            ? "/>\n"
                            : fault(
                                    check.status() == Check.Status.FAILED ? "failure" : "error",
                                    check.explanation(),
                                    check.toString()));
        }
        if (!file.error().isEmpty()) {
            out.append("    <testcase classname=\"" + className + "\" name=\"can be checked\" time=\"0\"");
            out.append(fault("error", file.error(), file.error()));
        }
        out.append("  </testsuite>\n");
    }

    private static String fault(String element, String message, String detail) {
        return ">\n      <" + element + " message=\"" + escape(message.replaceAll("\\R", " ")) + "\">" + escape(detail)
                + "</" + element + ">\n    </testcase>\n";
    }

    private static String totals(List<CheckedFile> files) {
        long failed = files.stream().mapToLong(CheckedFile::failed).sum();
        long failures = files.stream()
                .flatMap(file -> file.checks().stream())
                .filter(check -> check.status() == Check.Status.FAILED)
                .count();
        return " tests=\"" + (files.stream().mapToLong(CheckedFile::passed).sum() + failed) + "\" failures=\""
                + failures + "\" errors=\"" + (failed - failures) + "\" time=\""
                + seconds(files.stream().mapToDouble(CheckedFile::seconds).sum()) + "\"";
    }

    private static String seconds(double seconds) {
        return BigDecimal.valueOf(Math.round(seconds * 1e3), 3).toPlainString();
    }

    /** XML 1.0 cannot hold most control characters, nor U+FFFE and U+FFFF, even as references. */
    private static String escape(String text) {
        return Messages.printable(text)
                .replace((char) 0xFFFE, (char) 0xFFFD)
                .replace((char) 0xFFFF, (char) 0xFFFD)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
