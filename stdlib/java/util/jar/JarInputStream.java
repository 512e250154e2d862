package java.util.jar;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads a jar whose manifest, if it has one, comes first. Signatures are not checked. */
public class JarInputStream extends ZipInputStream {
    private Manifest manifest;
    /** It was read to see whether it is the manifest, and has yet to be handed out. */
    private ZipEntry first;

    public JarInputStream(InputStream in) throws IOException {
        this(in, true);
    }

    public JarInputStream(InputStream in, boolean verify) throws IOException {
        super(in);
        ZipEntry entry = super.getNextEntry();
        if (entry != null && entry.getName().equalsIgnoreCase("META-INF/")) {
            entry = super.getNextEntry();
        }
        if (entry != null && entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
            manifest = new Manifest(this);
            entry = super.getNextEntry();
        }
        first = entry;
    }

    public Manifest getManifest() {
        return manifest;
    }

    @Override
    public ZipEntry getNextEntry() throws IOException {
        ZipEntry entry = first != null ? first : super.getNextEntry();
        first = null;
        return entry;
    }

    public JarEntry getNextJarEntry() throws IOException {
        return (JarEntry) getNextEntry();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return first != null ? -1 : super.read(bytes, offset, length);
    }

    @Override
    protected ZipEntry createZipEntry(String name) {
        JarEntry entry = new JarEntry(name);
        entry.attributes = manifest == null ? null : manifest.getAttributes(name);
        return entry;
    }
}
