package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/**
 * Tycho's compiler emits invalid bytecode for some pattern switches, such as one with several patterns in a case that
 * is a method's argument. The JVM rejects that only when it links the class, which for some classes no other test does.
 */
class BytecodeTest {
    @Test
    void everyClassPassesVerification() throws IOException {
        List<URL> classPath = new ArrayList<>();
        List<String> classNames = new ArrayList<>();
        for (File jar :
                Product.built().launcher().resolveSibling("plugins").toFile().listFiles(File::isFile)) {
            classPath.add(jar.toURI().toURL());
            if (jar.getName().startsWith("org.isotherm.")) {
                classNames.addAll(listClassNames(jar));
            }
        }
        assertTrue(classNames.contains("org.isotherm.solver.Solver"), "The product's classes were not found.");
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            // Listing the constructors links the class without initialising it.
            classNames.forEach(
                    name -> assertDoesNotThrow(() -> loader.loadClass(name).getDeclaredConstructors(), name));
        }
    }

    private static List<String> listClassNames(File file) throws IOException {
        try (JarFile jar = new JarFile(file)) {
            return jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                    .toList();
        }
    }
}
