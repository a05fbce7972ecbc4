package org.outrank.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.outrank.api.SolverPlugin;
import org.outrank.solver.Solver;
import org.outrank.solver.Solvers;
import org.outrank.solver.UnusableSolver;

/** Gathers the solvers of plug-ins. One that cannot be loaded is listed with the reason, and harms no other. */
public final class Plugins {
    private static final String DECLARATION = "META-INF/services/" + SolverPlugin.class.getName();

    private static boolean enabled;

    private final List<Solver> found = new ArrayList<>();

    /** Has {@link Solvers} look on the class path and in the user's folder, when it first needs to. */
    public static synchronized void enable() {
        if (!enabled) {
            enableWith(plugins -> {});
        }
    }

    /** The same with a further place, which is looked at first. */
    static synchronized void enableWith(Consumer<Plugins> further) {
        enabled = true;
        Solvers.contribute(() -> {
            Plugins plugins = new Plugins();
            further.accept(plugins);
            plugins.addDeclared("the class path", Plugins.class.getClassLoader());
            String home = System.getenv("OUTRANK_HOME");
            boolean unset = home == null || home.isEmpty();
            plugins.addJars(
                    (unset ? Path.of(System.getProperty("user.home"), ".outrank") : Path.of(home)).resolve("solvers"));
            return plugins.solvers();
        });
    }

    List<Solver> solvers() {
        return List.copyOf(found);
    }

    /** The jars share one class loader, so that a solver's libraries can lie beside it. */
    void addJars(Path folder) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> jars = files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
            List<URL> addresses = new ArrayList<>();
            for (Path jar : jars) {
                addresses.add(jar.toUri().toURL());
            }
            // It stays open for as long as its solvers may run.
            ClassLoader loader = new URLClassLoader(addresses.toArray(URL[]::new), Plugins.class.getClassLoader());
            jars.forEach(jar -> addJar(jar, loader));
        } catch (IOException e) {
            refuse("solvers", folder.toString(), e.toString());
        }
    }

    void add(String className, String origin, ClassLoader loader, Callable<?> maker) {
        ContextLoader.run(loader, () -> makeAndCheck(className, origin, loader, maker));
    }

    private void makeAndCheck(String className, String origin, ClassLoader loader, Callable<?> maker) {
        String label = className.substring(className.lastIndexOf('.') + 1);
        try {
            if (!(maker.call() instanceof SolverPlugin plugin)) {
                refuse(label, origin, className + " is no " + SolverPlugin.class.getName());
                return;
            }
            String id = String.valueOf(plugin.id());
            if (found.stream()
                    .anyMatch(other -> other instanceof PluginSolver same
                            && same.plugin().getClass().getName().equals(className))) {
                return;
            }
            if (plugin.id() == null || !id.matches("[a-z0-9][a-z0-9-]{0,39}")) {
                refuse(label, origin, "its id \"" + id + "\" is not 1 to 40 small letters, digits and hyphens");
            } else if (Stream.concat(Solvers.builtIn().stream(), found.stream()).anyMatch(s -> s.id().equals(id))) {
                refuse(label, origin, "another solver has its id \"" + id + "\"");
            } else {
                found.add(new PluginSolver(id, Objects.toString(plugin.description(), ""), origin, loader, plugin));
            }
        } catch (Exception | LinkageError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            refuse(label, origin, cause.toString());
        }
    }

    private void addJar(Path jar, ClassLoader loader) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry declaration = zip.getEntry(DECLARATION);
            if (declaration != null) {
                addClasses(zip.getInputStream(declaration), jar.toString(), loader);
            }
        } catch (IOException e) {
            refuse(String.valueOf(jar.getFileName()), jar.toString(), "it is no readable jar");
        }
    }

    private void addDeclared(String origin, ClassLoader loader) {
        try {
            for (URL declaration : Collections.list(loader.getResources(DECLARATION))) {
                addClasses(declaration.openStream(), origin, loader);
            }
        } catch (IOException e) {
            refuse("solvers", origin, e.toString());
        }
    }

    /** Reads ServiceLoader's format. ServiceLoader itself cannot say which jar is at fault, and may stop there. */
    private void addClasses(InputStream declaration, String origin, ClassLoader loader) throws IOException {
        try (declaration) {
            new String(declaration.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceAll("#.*|\uFEFF", "").strip())
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> add(
                            name,
                            origin,
                            loader,
                            () -> loader.loadClass(name).getConstructor().newInstance()));
        }
    }

    private void refuse(String label, String origin, String reason) {
        found.add(new UnusableSolver(
                label,
                "The plug-in " + label + " (" + origin + ") cannot be loaded: " + reason + ". Mend or remove it."));
    }
}
