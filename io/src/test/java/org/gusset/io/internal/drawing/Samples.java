package org.gusset.io.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.gusset.io.internal.expect.CheckRun;
import org.gusset.io.internal.html.HtmlReport;
import org.gusset.io.internal.html.Stamp;
import org.gusset.io.internal.output.Content;
import org.gusset.io.internal.read.LoadedFile;
import org.gusset.io.internal.results.Outcome;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Models to draw, and ways to read what was drawn. */
public final class Samples {
    public static final Path MODELS = Path.of("..", "models");

    /** 6 m, simply supported, with EI = 10,000 kN·m². Loads are to be added. */
    public static final String BEAM = """
            units: {force: kN, length: m}
            materials: {steel: {E: 200 GPa}}
            sections: {beam: {A: 0.01, I: 5e-5}}
            nodes: {A: [0, 0], B: [6, 0]}
            members: {AB: [A, B]}
            supports: {A: pin, B: roller}
            """;

    private Samples() {}

    public static Outcome solve(Path folder, String yaml) throws IOException {
        return Outcome.of(LoadedFile.read(Files.writeString(folder.resolve("model.yaml"), yaml)));
    }

    public static Outcome solve(String yaml) {
        return Outcome.of(LoadedFile.parse(yaml));
    }

    public static Outcome example(String name) {
        return Outcome.of(LoadedFile.read(MODELS.resolve("examples").resolve(name + ".yaml")));
    }

    /** One of the models kept for the reports' tests. */
    public static Outcome kept(String name) {
        return Outcome.of(LoadedFile.read(Path.of("src", "test", "resources", "reports", name + ".yaml")));
    }

    public static Document drawing(Outcome outcome, String name) throws IOException {
        return parse(text(new SvgFiles(outcome).folder().get(name + ".svg")));
    }

    /** The labels that start with the given text. */
    public static List<Element> labels(Document drawing, String start) {
        return elements(drawing, "text").stream()
                .filter(text -> text.getTextContent().startsWith(start))
                .toList();
    }

    /** The x or y of the one label that starts with the given text. */
    public static double place(Document drawing, String start, String axis) {
        assertThat(labels(drawing, start)).as(start).hasSize(1);
        return Double.parseDouble(labels(drawing, start).get(0).getAttribute(axis));
    }

    /** The corners of a path of straight lines, each as x and y. */
    public static List<double[]> points(Element path) {
        return Pattern.compile("(-?[0-9.]+),(-?[0-9.]+)")
                .matcher(path.getAttribute("d"))
                .results()
                .map(pair -> new double[] {Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))})
                .toList();
    }

    /** The paths that stand for one part of the model. */
    public static List<Element> paths(Document drawing, String attribute, String value) {
        return elements(drawing, "path").stream()
                .filter(path -> path.getAttribute(attribute).equals(value))
                .toList();
    }

    public static String text(Content content) throws IOException {
        StringWriter out = new StringWriter();
        content.writeTo(out);
        return out.toString();
    }

    /** Fails unless it is well formed. */
    public static Document parse(String xml) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(xml)));
        } catch (SAXException | ParserConfigurationException malformed) {
            throw new AssertionError(malformed);
        }
    }

    /** Apart from its own style and script, the page is well-formed XML. */
    public static Document parsePage(String html) throws IOException {
        return parse(html.replaceFirst("(?s)<style>.*?</script>", ""));
    }

    public static List<Element> elements(Document document, String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    public static List<String> texts(Document document, String tag) {
        return elements(document, tag).stream().map(Element::getTextContent).toList();
    }

    /** With its expectations checked. */
    public static Outcome checked(String yaml) {
        return solve(yaml).checkedBy(CheckRun::findings);
    }

    public static Document page(Outcome outcome) throws IOException {
        return parsePage(text(HtmlReport.of(outcome, Stamp.now())));
    }
}
