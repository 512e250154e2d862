package java.util.jar;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.zip.ExtraFields;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import java.util.zip.ZlibFilters;

/** Writes a jar. */
public class JarOutputStream extends ZipOutputStream {
    /** The tag of an empty extra field, by which tools know a jar from its first entry. */
    private static final int JAR_MARK = 0xcafe;

    private boolean hasEntry;

    public JarOutputStream(OutputStream out) throws IOException {
        super(out);
    }

    public JarOutputStream(OutputStream out, Manifest manifest) throws IOException {
        super(out);
        Objects.requireNonNull(manifest, "man");
        putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
        manifest.write(new BufferedOutputStream(this));
        closeEntry();
    }

    @Override
    public void putNextEntry(ZipEntry entry) throws IOException {
        if (!hasEntry && ExtraFields.find(entry.extra, JAR_MARK) == null) {
            byte[] others = entry.extra == null ? new byte[0] : entry.extra;
            entry.setExtra(ZlibFilters.littleEndian(new byte[4 + others.length]).putInt(JAR_MARK).put(others).array());
        }
        hasEntry = true;
        super.putNextEntry(entry);
    }
}
