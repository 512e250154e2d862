package java.net;

import java.io.IOException;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import mvm.net.UriText;

/** A connection to a jar, or to one of its entries. */
public abstract class JarURLConnection extends URLConnection {
    protected URLConnection jarFileURLConnection;
    private final URL jarUrl;
    private final String entryName;

    protected JarURLConnection(URL url) throws MalformedURLException {
        super(url);
        String file = url.getFile();
        int separator = file.indexOf("!/");
        if (separator < 0) {
            throw new MalformedURLException("no !/ found in url spec:" + file);
        }
        jarUrl = new URL(file.substring(0, separator));
        entryName = file.endsWith("!/") ? null : UriText.unquote(file.substring(separator + 2), false);
    }

    public abstract JarFile getJarFile() throws IOException;

    public URL getJarFileURL() {
        return jarUrl;
    }

    public String getEntryName() {
        return entryName;
    }

    public Manifest getManifest() throws IOException {
        return getJarFile().getManifest();
    }

    public JarEntry getJarEntry() throws IOException {
        return entryName == null ? null : getJarFile().getJarEntry(entryName);
    }

    public Attributes getAttributes() throws IOException {
        return getJarEntry() == null ? null : getJarEntry().getAttributes();
    }

    public Attributes getMainAttributes() throws IOException {
        return getManifest() == null ? null : getManifest().getMainAttributes();
    }
}
