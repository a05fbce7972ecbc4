package org.outrank.model.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.outrank.base.AtomicFiles;
import org.outrank.base.InputException;
import org.outrank.model.OutrankFactory;
import org.outrank.model.OutrankPackage;
import org.outrank.model.Study;

/** Creates, loads and saves studies. */
public final class StudyFiles {
    public static final String EXTENSION = "outrank";
    public static final int FORMAT_VERSION = 1;

    private StudyFiles() {}

    public static boolean isStudy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    public static Study create(String name) {
        Study study = OutrankFactory.eINSTANCE.createStudy();
        study.setName(name);
        study.setFormatVersion(FORMAT_VERSION);
        newResource().getContents().add(study);
        return study;
    }

    public static Study load(Path file) {
        StudyResource resource = newResource();
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(in, Map.of());
            return (Study) resource.getContents().get(0);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be opened (" + AtomicFiles.reason(e) + ").", e);
        }
    }

    public static void save(Study study, Path file) {
        AtomicFiles.write(file, out -> study.eResource().save(out, Map.of()));
    }

    private static StudyResource newResource() {
        // Outside OSGi, this first use is what registers the package.
        return new StudyResource(URI.createURI(OutrankPackage.eINSTANCE.getName() + "." + EXTENSION));
    }
}
