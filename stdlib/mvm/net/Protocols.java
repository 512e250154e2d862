package mvm.net;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.net.UnknownServiceException;
import java.util.Objects;
import java.util.jar.JarFile;
import mvm.file.ContentTypes;
import mvm.io.Streams;

/** The protocols that are known without a factory. */
public final class Protocols {
    private Protocols() {}

    /** Null if there is none. */
    public static URLStreamHandler handlerOf(String protocol) {
        return switch (protocol) {
            case "file" -> new FileProtocol();
            case "jar" -> new JarProtocol();
            case "http" -> new NetworkProtocol(80);
            case "https" -> new NetworkProtocol(443);
            case "ftp" -> new NetworkProtocol(21);
            case "mailto" -> new NetworkProtocol(-1);
            default -> null;
        };
    }

    private static IOException noNetwork(URL url) {
        return new UnknownServiceException("mvm has no network, so it cannot open " + url);
    }

    private static boolean isLocal(URL url) {
        return url.getHost() == null || url.getHost().isEmpty() || url.getHost().equalsIgnoreCase("localhost");
    }

    private static File fileOf(URL url) throws IOException {
        if (!url.getProtocol().equals("file") || !isLocal(url)) {
            throw noNetwork(url);
        }
        return new File(UriText.unquote(url.getPath(), false));
    }

    private static String typeOf(String name) {
        return Objects.toString(ContentTypes.ofName(name), "content/unknown");
    }

    private static final class NetworkProtocol extends URLStreamHandler {
        private final int defaultPort;

        NetworkProtocol(int defaultPort) {
            this.defaultPort = defaultPort;
        }

        @Override
        protected int getDefaultPort() {
            return defaultPort;
        }

        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            throw noNetwork(url);
        }
    }

    private static final class FileProtocol extends URLStreamHandler {
        @Override
        protected boolean hostsEqual(URL first, URL second) {
            return isLocal(first) && isLocal(second) || super.hostsEqual(first, second);
        }

        @Override
        protected int hashCode(URL url) {
            return super.hashCode(url) - (isLocal(url) && url.getHost() != null ? url.getHost().lowerCase().hashCode()
                    : 0);
        }

        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            return new FileConnection(url, fileOf(url));
        }
    }

    /** The content of a directory is its names, a line each. */
    private static final class FileConnection extends URLConnection {
        private final File file;
        private InputStream content;

        FileConnection(URL url, File file) {
            super(url);
            this.file = file;
        }

        @Override
        public void connect() throws IOException {
            if (connected) {
                return;
            }
            StringBuilder listing = new StringBuilder();
            for (String name : file.isDirectory() && file.canRead() ? file.list() : new String[0]) {
                listing.append(name).append('\n');
            }
            content = file.isDirectory() ? new ByteArrayInputStream(listing.toString().getBytes())
                    : new BufferedInputStream(new FileInputStream(file));
            connected = true;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            connect();
            return content;
        }

        @Override
        public String getHeaderField(String name) {
            if ("content-length".equalsIgnoreCase(name)) {
                return String.valueOf(file.length());
            }
            return !"content-type".equalsIgnoreCase(name) ? null : file.isDirectory() ? "text/plain"
                    : typeOf(file.getName());
        }

        @Override
        public long getLastModified() {
            return file.lastModified();
        }
    }

    private static final class JarProtocol extends URLStreamHandler {
        @Override
        protected void parseURL(URL url, String text, int start, int limit) {
            String spec = text.substring(start, limit);
            String context = url.getFile();
            if (start > 0 && !spec.contains("!/")) {
                throw new NullPointerException("no !/ in spec");
            }
            String file = start > 0 ? spec : spec.isEmpty() ? context : context.substring(0,
                    spec.startsWith("/") ? context.indexOf("!/") + 1 : context.lastIndexOf('/') + 1) + spec;
            int separator = file.lastIndexOf("!/") + 1;
            try {
                new URL(file.substring(0, separator - 1));
            } catch (MalformedURLException e) {
                throw new NullPointerException("invalid url: " + spec + " (" + e + ")");
            }
            setURL(url, "jar", "", -1, start > 0 ? file
                    : file.substring(0, separator) + withoutDots(file.substring(separator)), url.getRef());
        }

        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            return new JarConnection(url);
        }
    }

    private static final class JarConnection extends JarURLConnection {
        private JarFile jar;

        JarConnection(URL url) throws MalformedURLException {
            super(url);
        }

        @Override
        public void connect() throws IOException {
            if (connected) {
                return;
            }
            jar = new JarFile(fileOf(getJarFileURL()));
            if (getEntryName() != null && jar.getEntry(getEntryName()) == null) {
                throw Streams.closeAfter(
                        new FileNotFoundException("JAR entry " + getEntryName() + " not found in " + jar.getName()),
                        jar);
            }
            connected = true;
        }

        @Override
        public JarFile getJarFile() throws IOException {
            connect();
            return jar;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            if (getEntryName() == null) {
                throw new IOException("no entry name specified");
            }
            return getJarFile().getInputStream(getJarEntry());
        }

        @Override
        public long getContentLengthLong() {
            try {
                return getEntryName() == null ? fileOf(getJarFileURL()).length() : getJarEntry().getSize();
            } catch (IOException e) {
                return -1;
            }
        }

        @Override
        public String getContentType() {
            return getEntryName() == null ? "x-java/jar" : typeOf(getEntryName());
        }

        @Override
        public long getLastModified() {
            try {
                return fileOf(getJarFileURL()).lastModified();
            } catch (IOException e) {
                return 0;
            }
        }
    }
}
