package org.isotherm.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates a bundle's {@code src-gen} from the one Ecore file in its {@code model} folder. No genmodel is kept: the
 * Java package is the bundle's id and the Ecore package's name, and class names start with its namespace prefix.
 */
public final class ModelGenerator {
    private static final String CORE_MODEL = "org.isotherm.model/model/study.ecore";

    private ModelGenerator() {}

    /** Takes the folders of bundles. */
    public static void main(String[] arguments) throws IOException {
        for (String folder : arguments) {
            bringUpToDate(Path.of(folder).toAbsolutePath());
        }
    }

    private static void bringUpToDate(Path bundle) throws IOException {
        Path ecore = ecoreFile(bundle);
        Path output = bundle.resolve("src-gen");
        Path stamp = output.resolve(".generated-from");
        String sources = Files.readString(ecore) + Files.readString(bundle.resolveSibling(CORE_MODEL));
        if (Files.exists(stamp) && Files.readString(stamp).equals(sources)) {
            return;
        }
        delete(output);
        generate(bundle, ecore);
        Files.writeString(stamp, sources);
    }

    private static Path ecoreFile(Path bundle) throws IOException {
        try (Stream<Path> files = Files.list(bundle.resolve("model"))) {
            List<Path> found =
                    files.filter(file -> file.toString().endsWith(".ecore")).toList();
            if (found.size() != 1) {
                throw new IOException(bundle + "/model must hold exactly one Ecore file.");
            }
            return found.getFirst();
        }
    }

    private static void generate(Path bundle, Path ecore) {
        EcorePlugin.getPlatformResourceMap().put(bundle.getFileName().toString(), URI.createFileURI(bundle + "/"));
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        Resource own = resources.getResource(URI.createFileURI(ecore.toString()), true);
        EcoreUtil.resolveAll(resources);
        List<GenPackage> used = new ArrayList<>();
        for (Resource other : List.copyOf(resources.getResources())) {
            if (other != own) {
                used.addAll(genModel(other, List.of()).getGenPackages());
            }
        }
        GenModel model = genModel(own, used);
        check(model.diagnose());
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(model);
        check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static GenModel genModel(Resource ecore, List<GenPackage> used) {
        EPackage source = (EPackage) ecore.getContents().getFirst();
        String bundleId = ecore.getURI().trimSegments(2).lastSegment();
        String prefix = source.getNsPrefix().substring(0, 1).toUpperCase(Locale.ROOT)
                + source.getNsPrefix().substring(1);
        GenModel model = GenModelFactory.eINSTANCE.createGenModel();
        ecore.getResourceSet()
                .createResource(ecore.getURI().appendFileExtension("genmodel"))
                .getContents()
                .add(model);
        model.setModelDirectory("/" + bundleId + "/src-gen");
        model.setModelName(prefix);
        model.setComplianceLevel(GenJDKLevel.JDK250_LITERAL);
        model.getUsedGenPackages().addAll(used);
        model.initialize(List.of(source));
        model.setModelPluginID(null);
        model.setUpdateClasspath(false);
        model.setImportOrganizing(false);
        model.setCanGenerate(true);
        GenPackage generated = model.getGenPackages().getFirst();
        generated.setBasePackage(bundleId);
        generated.setPrefix(prefix);
        generated.setAdapterFactory(false);
        generated.setLoadInitialization(false);
        return model;
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
