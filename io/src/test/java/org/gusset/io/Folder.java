package org.gusset.io;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gusset.model.MemberProperties;
import org.gusset.model.Model;

/** A temporary folder in which tests of reading write their files. */
record Folder(Path path) {

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(path.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    ModelFile read(String yaml) {
        return ModelFile.read(write("model.yaml", yaml));
    }

    /** The lines of the refusal, without this folder's path; none if the model is accepted. */
    List<String> errors(String yaml) {
        return errors(write("model.yaml", yaml));
    }

    List<String> errors(Path model) {
        InputException refusal = catchThrowableOfType(InputException.class, () -> ModelFile.read(model));
        return refusal == null ? List.of() : lines(refusal);
    }

    List<String> lines(InputException refusal) {
        return refusal.getMessage()
                .replace(path + path.getFileSystem().getSeparator(), "")
                .lines()
                .toList();
    }

    /** Everything in a model, in a form that can be compared. */
    static List<Object> facts(ModelFile file) {
        Model model = file.model();
        List<Object> facts = new ArrayList<>();
        for (int node = 0; node < model.nodeCount(); node++) {
            facts.add(List.of(model.nodeName(node), model.x(node), model.y(node), model.support(node)));
        }
        for (int member = 0; member < model.memberCount(); member++) {
            MemberProperties properties = model.properties(member);
            facts.add(List.of(model.memberName(member), model.startNode(member), model.endNode(member), properties));
        }
        model.loadCases().forEach(name -> facts.add(List.of(name, model.loads(name))));
        return facts;
    }
}
