package dev.holdfast.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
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

/** Runs EMF's code generator on holdfast.ecore, without Eclipse. */
public final class ModelGenerator {
    private ModelGenerator() {}

    /** Replaces the src-gen folder of the model bundle, whose path is the one argument. */
    public static void main(String[] arguments) throws IOException {
        Path bundle = Path.of(arguments[0]);
        Path scratch = Files.createTempDirectory("holdfast-model");
        Path generated = generate(bundle, scratch);
        Path destination = bundle.resolve("src-gen");
        delete(destination);
        try (Stream<Path> paths = Files.walk(generated)) {
            for (Path path : paths.toList()) {
                Files.copy(path, destination.resolve(generated.relativize(path)));
            }
        }
        delete(scratch);
    }

    /** Generates below an empty folder and returns the source folder made there. */
    static Path generate(Path bundle, Path scratch) {
        EcorePlugin.getPlatformResourceMap().put("dev.holdfast.model", URI.createFileURI(scratch + "/"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI location =
                URI.createFileURI(bundle.resolve("model/holdfast.genmodel").toString());
        GenModel model =
                (GenModel) resources.getResource(location, true).getContents().get(0);
        model.reconcile();
        model.setCanGenerate(true);
        requireSuccess(model.diagnose());
        Generator generator = new Generator();
        generator.setInput(model);
        requireSuccess(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        return scratch.resolve("src-gen");
    }

    private static void requireSuccess(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
