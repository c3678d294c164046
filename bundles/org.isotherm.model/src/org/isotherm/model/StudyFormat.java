package org.isotherm.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.isotherm.model.study.Study;
import org.isotherm.model.xml.XmlElement;
import org.isotherm.model.xml.XmlParser;
import org.isotherm.model.xml.XmlPrinter;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/**
 * The {@code .study} file. EMF's own XML resource is not used, because it drops comments, moves the steps of absent
 * add-ons, and tries to fetch a namespace that it does not know.
 */
public final class StudyFormat {
    /** Raise it, and extend {@link StudyMigration}, when a stored name, meaning or default changes. */
    public static final int VERSION = 2;

    static final QName ROOT = new QName("study");
    static final QName VERSION_ATTRIBUTE = new QName("format");
    /** Names the feature that holds a child, where its class alone does not tell. */
    static final QName ROLE_ATTRIBUTE = new QName("as");

    private static final int MOST_BYTES = 20 << 20;
    private static final int MOST_STEPS = 2000;

    private final Map<String, EPackage> packages = new HashMap<>();

    /** Steps from any other package are kept as {@link AbsentStep}s. */
    public StudyFormat(Collection<EPackage> installed) {
        installed.forEach(module -> packages.put(module.getNsURI(), module));
    }

    public Study load(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(MOST_BYTES + 1), file.toString());
        } catch (IOException e) {
            throw InputException.ofFile("read", file, e);
        }
    }

    /** Messages call the study {@code origin}. */
    public Study read(String text, String origin) {
        return read(text.getBytes(StandardCharsets.UTF_8), origin);
    }

    private Study read(byte[] bytes, String origin) {
        return read(parseXml(bytes, origin), origin);
    }

    static XmlElement parseXml(byte[] bytes, String origin) {
        if (bytes.length > MOST_BYTES) {
            throw new InputException(
                    origin + " is larger than a study may be, 20 MB. Keep data in files of their own.");
        }
        return XmlParser.parse(new ByteArrayInputStream(bytes), origin);
    }

    Study read(XmlElement root, String origin) {
        String version = root.attributes().getOrDefault(VERSION_ATTRIBUTE, "");
        if (!root.name().equals(ROOT) || !version.matches("[1-9]\\d{0,5}")) {
            throw new InputException(origin + ", line " + root.line()
                            + ": this is not a study, which starts with <study format=\"" + VERSION + "\">.")
                    .withSubject(Subject.ofLine(origin, root.line()));
        }
        if (Integer.parseInt(version) > VERSION) {
            throw new InputException(
                    origin + " has format " + version + ", from a newer Isotherm; this one reads up to format "
                            + VERSION + ". Update Isotherm to open it.");
        }
        if (root.children().size() > MOST_STEPS) {
            throw new InputException(origin + " has more than " + MOST_STEPS + " steps. Split the study.");
        }
        boolean needsMigration = Integer.parseInt(version) < VERSION;
        Study study = new StudyReader(packages, origin).read(needsMigration ? StudyMigration.migrate(root) : root);
        study.setMigrated(needsMigration);
        return study;
    }

    /** The XML of a study, or of one step or part. */
    public static String write(EObject source) {
        return XmlPrinter.print(StudyWriter.element(source));
    }

    /** Replaces the file atomically. */
    public static void save(Study study, Path file) {
        byte[] bytes = write(study).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    static List<EAttribute> stored(EClass type) {
        return type.getEAllAttributes().stream()
                .filter(attribute -> !attribute.isTransient())
                .toList();
    }

    /** Each of many values is an element named in the singular: {@code <row>} for {@code rows}. */
    static String xmlName(EAttribute attribute) {
        return attribute.isMany()
                ? attribute.getName().replaceFirst("ies$", "y").replaceFirst("s$", "")
                : attribute.getName();
    }

    static List<EReference> holders(EClass parent, EClass child) {
        return parent.getEAllContainments().stream()
                .filter(feature -> feature.getEReferenceType().isSuperTypeOf(child))
                .toList();
    }
}
