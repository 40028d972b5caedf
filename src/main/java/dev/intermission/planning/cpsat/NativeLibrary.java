package dev.intermission.planning.cpsat;

import com.google.ortools.Loader;
import dev.intermission.disk.Cache;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads OR-Tools' native code from the user's cache. Its own loader unpacks 70 MB into a new folder at each start, and leaves
 * that behind after a kill, so it is only the last resort.
 */
public final class NativeLibrary {
    private static boolean loaded;

    private NativeLibrary() {}

    public static synchronized void load() {
        if (!loaded && !loadFromCache()) {
            Loader.loadNativeLibraries();
        }
        loaded = true;
    }

    private static boolean loadFromCache() {
        String folder = "ortools-" + (System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux")
                + (System.getProperty("os.arch").equals("aarch64") ? "-aarch64" : "-x86-64");
        String file = System.mapLibraryName("jniortools");
        URL packed = NativeLibrary.class.getResource("/" + folder + "/" + file);
        Optional<Cache> cache = Cache.ofUser();
        // Native code is bound to the class loader that loads it, which must be that of OR-Tools' classes.
        if (packed == null
                || cache.isEmpty()
                || !Objects.equals(Loader.class.getClassLoader(), NativeLibrary.class.getClassLoader())) {
            return false;
        }
        try {
            if (!(packed.openConnection() instanceof JarURLConnection jar)) {
                return false;
            }
            Path home = cache.get()
                    .install(
                            folder + "-" + Long.toHexString(jar.getJarEntry().getCrc()),
                            target -> unpack(jar.getJarFile(), folder, target));
            System.load(home.resolve(file).toString());
            return true;
        } catch (IOException | UnsatisfiedLinkError e) {
            System.getLogger(NativeLibrary.class.getName())
                    .log(System.Logger.Level.DEBUG, "OR-Tools cannot be loaded from the cache", e);
            return false;
        }
    }

    private static void unpack(JarFile jar, String folder, Path target) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.isDirectory() && entry.getName().startsWith(folder + "/")) {
                try (InputStream bytes = jar.getInputStream(entry)) {
                    Files.copy(bytes, target.resolve(Path.of(entry.getName()).getFileName()));
                }
            }
        }
    }
}
