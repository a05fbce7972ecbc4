package org.outrank.model.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.emf.common.util.URI;
import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.Study;

class StudyTextTest {
    @Property(seed = "1")
    void anyTextComesBackAsItWas(@ForAll("awkwardText") String text) throws IOException {
        Study study = StudyFiles.create(text);
        InstanceEntry instance = OutrankFactory.eINSTANCE.createInstanceEntry();
        instance.getTasks().addAll(List.of(text, text));
        study.getInstances().add(instance);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StudyFiles.write(study, bytes);

        StudyResource resource = new StudyResource(URI.createURI("read.outrank"));
        resource.load(new ByteArrayInputStream(bytes.toByteArray()), Map.of());
        Study read = (Study) resource.getContents().get(0);
        assertEquals(text, read.getName());
        assertEquals(List.of(text, text), read.getInstances().get(0).getTasks());
    }

    @Provide
    Arbitrary<String> awkwardText() {
        return Arbitraries.of(
                        "a", " ", "\t", "\r", "\n", "\0", "\u001b", "\u0085", "\u2028", "\uD83D", "\uDE9A", "\uFFFF",
                        "λ", "&", "<", "]]>", "\"", "'", "$", "\\", "_", "_x0024", "_x005F_")
                .list()
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces));
    }
}
