package org.outrank.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator in a scratch folder, then replaces the generated parts of the model and edit bundles. */
public final class GenerateModel {
    private static final String MODEL = "org.outrank.model";
    private static final String EDIT = "org.outrank.model.edit";

    private GenerateModel() {}

    /** Takes the folder of the bundles and a scratch folder. */
    public static void main(String[] arguments) throws IOException {
        Path bundles = Path.of(arguments[0]);
        Path scratch = Path.of(arguments[1]);
        delete(scratch);
        replace(scratch.resolve(MODEL + "/model"), bundles.resolve(MODEL + "/model"));
        for (String bundle : List.of(MODEL, EDIT)) {
            URI folder = URI.createFileURI(scratch.resolve(bundle).toAbsolutePath() + "/");
            EcorePlugin.getPlatformResourceMap().put(bundle, folder);
        }
        generate(load());
        for (String part :
                List.of(MODEL + "/src-gen", EDIT + "/src-gen", EDIT + "/icons", EDIT + "/plugin.properties")) {
            replace(bundles.resolve(part), scratch.resolve(part));
        }
    }

    private static GenModel load() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI uri = URI.createPlatformResourceURI(MODEL + "/model/outrank.genmodel", true);
        GenModel model =
                (GenModel) resources.getResource(uri, true).getContents().get(0);
        // The genmodel holds only what differs from the defaults; this fills in the rest from the Ecore model.
        model.initialize(List.of(model.getGenPackages().get(0).getEcorePackage()));
        model.setCanGenerate(true);
        check(model.diagnose());
        return model;
    }

    private static void generate(GenModel model) {
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(model);
        check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        check(generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException("The model's code cannot be generated: " + diagnostic);
        }
    }

    private static void replace(Path target, Path source) throws IOException {
        delete(target);
        Files.createDirectories(target.getParent());
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(source.relativize(file)));
            }
        }
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
