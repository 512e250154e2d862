package java.util.jar;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Enumeration;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An archive with a manifest, and perhaps other entries for later releases of Java. Signatures are not checked. */
public class JarFile extends ZipFile {
    public static final String MANIFEST_NAME = "META-INF/MANIFEST.MF";

    private static final String VERSIONS = "META-INF/versions/";
    private static final int BASE_RELEASE = 8;

    private final int release;
    private Manifest manifest;
    private boolean isManifestSought;

    public JarFile(String name) throws IOException {
        this(new File(name));
    }

    public JarFile(String name, boolean verify) throws IOException {
        this(new File(name), verify);
    }

    public JarFile(File file) throws IOException {
        this(file, true);
    }

    public JarFile(File file, boolean verify) throws IOException {
        this(file, verify, OPEN_READ);
    }

    public JarFile(File file, boolean verify, int mode) throws IOException {
        super(file, mode);
        release = BASE_RELEASE;
    }

    public JarFile(File file, boolean verify, int mode, Runtime.Version version) throws IOException {
        super(file, mode);
        release = Math.max(BASE_RELEASE, version.feature());
    }

    public static Runtime.Version baseVersion() {
        return Runtime.Version.parse(String.valueOf(BASE_RELEASE));
    }

    public static Runtime.Version runtimeVersion() {
        return Runtime.Version.parse(String.valueOf(Runtime.version().feature()));
    }

    public final Runtime.Version getVersion() {
        return Runtime.Version.parse(String.valueOf(effectiveRelease()));
    }

    private int effectiveRelease() {
        return release > BASE_RELEASE && isMultiRelease() ? release : BASE_RELEASE;
    }

    public final boolean isMultiRelease() {
        try {
            return getManifest() != null
                    && "true".equalsIgnoreCase(manifest.getMainAttributes().getValue(Attributes.Name.MULTI_RELEASE));
        } catch (IOException e) {
            return false;
        }
    }

    public Manifest getManifest() throws IOException {
        for (int i = 0; !isManifestSought && manifest == null && i < size(); i++) {
            ZipEntry entry = directory().entries.get(i);
            if (!entry.name.equalsIgnoreCase(MANIFEST_NAME)) {
                continue;
            }
            try (InputStream in = super.getInputStream(entry)) {
                manifest = new Manifest(in);
            }
        }
        isManifestSought = true;
        return manifest;
    }

    @Override
    ZipEntry publish(ZipEntry entry) {
        return new Entry(entry);
    }

    @Override
    public ZipEntry getEntry(String name) {
        for (int tried = name.startsWith("META-INF/") ? BASE_RELEASE
                : effectiveRelease(); tried > BASE_RELEASE; tried--) {
            Entry versioned = (Entry) super.getEntry(VERSIONS + tried + "/" + name);
            if (versioned != null) {
                versioned.shownName = name;
                return versioned;
            }
        }
        return super.getEntry(name);
    }

    public JarEntry getJarEntry(String name) {
        return (JarEntry) getEntry(name);
    }

    @Override
    public Enumeration<JarEntry> entries() {
        return (Enumeration<JarEntry>) super.entries();
    }

    @Override
    public Stream<JarEntry> stream() {
        return (Stream<JarEntry>) super.stream();
    }

    public Stream<JarEntry> versionedStream() {
        if (!isMultiRelease()) {
            return stream();
        }
        return stream().map(entry -> baseName(entry.name)).filter(name -> !name.isEmpty()).distinct()
                .map(this::getJarEntry).filter(Objects::nonNull);
    }

    private static String baseName(String name) {
        if (!name.startsWith(VERSIONS)) {
            return name;
        }
        int slash = name.indexOf('/', VERSIONS.length());
        return slash < 0 ? "" : name.substring(slash + 1);
    }

    private final class Entry extends JarEntry {
        String shownName;

        Entry(ZipEntry entry) {
            super(entry);
            shownName = name;
        }

        @Override
        public String getName() {
            return shownName;
        }

        @Override
        public Attributes getAttributes() throws IOException {
            return getManifest() == null ? null : manifest.getAttributes(name);
        }
    }
}
