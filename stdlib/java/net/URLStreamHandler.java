package java.net;

import java.io.IOException;
import java.util.Objects;
import mvm.Text;
import mvm.net.UriParser;

/** Parses, compares and opens the URLs of one protocol. */
public abstract class URLStreamHandler {
    public URLStreamHandler() {}

    protected abstract URLConnection openConnection(URL url) throws IOException;

    protected int getDefaultPort() {
        return -1;
    }

    /** The URL starts out with the parts of its context. */
    protected void parseURL(URL url, String text, int start, int limit) {
        String rest = text.substring(start, limit);
        int question = rest.indexOf('?');
        String query = question < 0 ? url.getQuery() : rest.substring(question + 1);
        rest = question < 0 ? rest : rest.substring(0, question);
        if (rest.startsWith("//") && !rest.startsWith("////")) {
            int end = rest.indexOf('/', 2) < 0 ? rest.length() : rest.indexOf('/', 2);
            setAuthority(url, rest.substring(2, end));
            rest = rest.substring(end);
        }
        String base = url.getPath() == null ? "" : url.getPath();
        String directory = base.substring(0, base.lastIndexOf('/') + 1);
        String path;
        if (rest.isEmpty() || rest.startsWith("/")) {
            path = !rest.isEmpty() ? rest : question == 0 && url.getPath() != null ? directory.isEmpty() ? "/"
                    : directory : base;
        } else {
            path = (directory.isEmpty() && url.getAuthority() != null ? "/" : directory) + rest;
            path = base.isEmpty() ? path : withoutDots(path);
        }
        setURL(url, url.getProtocol(), url.getHost() == null ? "" : url.getHost(), url.getPort(), url.getAuthority(),
                url.getUserInfo(), path, query, url.getRef());
    }

    private static void setAuthority(URL url, String authority) {
        int sign = authority.indexOf('@');
        boolean isServer = sign == authority.lastIndexOf('@');
        String host = isServer ? authority.substring(sign + 1) : "";
        int hostEnd = host.startsWith("[") ? host.indexOf(']') + 1 : host.contains(":") ? host.indexOf(':')
                : host.length();
        if (host.startsWith("[")) {
            checkAddress(host.substring(0, hostEnd), authority);
        }
        if (hostEnd < host.length() && host.charAt(hostEnd) != ':') {
            throw new IllegalArgumentException("Invalid authority field: " + authority);
        }
        int port = hostEnd + 1 < host.length() ? Integer.parseInt(host.substring(hostEnd + 1)) : -1;
        if (port < -1) {
            throw new IllegalArgumentException("Invalid port number :" + port);
        }
        String userInfo = isServer && sign >= 0 ? authority.substring(0, sign) : null;
        url.set(url.getProtocol(), host.substring(0, hostEnd), port, authority, userInfo,
                authority.isEmpty() ? url.getPath() : "", null, url.getRef());
    }

    private static void checkAddress(String address, String authority) {
        if (address.isEmpty()) {
            throw new IllegalArgumentException("Invalid authority field: " + authority);
        }
        try {
            UriParser.parse("//" + address, true);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("Invalid host: " + address);
        }
    }

    /** Unlike a URI, a URL keeps its empty segments. */
    static String withoutDots(String path) {
        String[] segments = Text.split(path, '/');
        int kept = 1;
        for (int i = 1; i < segments.length; i++) {
            boolean cancels = segments[i].equals("..") && kept > 1 && !segments[kept - 1].equals("..");
            boolean isDropped = cancels || segments[i].equals(".");
            kept -= cancels ? 1 : 0;
            if (!isDropped || i == segments.length - 1) {
                segments[kept++] = isDropped ? "" : segments[i];
            }
        }
        return Text.join(segments, kept, "/");
    }

    protected void setURL(URL url, String protocol, String host, int port, String authority, String userInfo,
            String path, String query, String ref) {
        url.set(url.getProtocol(), host, port, authority, userInfo, path, query, ref);
    }

    @Deprecated
    protected void setURL(URL url, String protocol, String host, int port, String file, String ref) {
        String authority = host == null || host.isEmpty() ? null : port == -1 ? host : host + ":" + port;
        int sign = authority == null ? -1 : host.lastIndexOf('@');
        setURL(url, protocol, sign < 0 ? host : host.substring(sign + 1), port, authority,
                sign < 0 ? null : host.substring(0, sign), null, null, ref);
        if (file != null) {
            url.setFile(file);
        }
    }

    private static int portOf(URL url) {
        return url.getPort() == -1 ? url.getDefaultPort() : url.getPort();
    }

    protected boolean hostsEqual(URL first, URL second) {
        return first.getHost() == null ? second.getHost() == null : first.getHost().equalsIgnoreCase(second.getHost());
    }

    protected boolean sameFile(URL first, URL second) {
        return first.getProtocol().equals(second.getProtocol()) && Objects.equals(first.getFile(), second.getFile())
                && portOf(first) == portOf(second) && hostsEqual(first, second);
    }

    protected boolean equals(URL first, URL second) {
        return Objects.equals(first.getRef(), second.getRef()) && sameFile(first, second);
    }

    protected int hashCode(URL url) {
        int host = url.getHost() == null ? 0 : url.getHost().lowerCase().hashCode();
        return url.getProtocol().hashCode() + host + Objects.hashCode(url.getFile()) + portOf(url)
                + Objects.hashCode(url.getRef());
    }

    protected String toExternalForm(URL url) {
        String authority = url.getAuthority() == null || url.getAuthority().isEmpty() ? "" : "//" + url.getAuthority();
        return url.getProtocol() + ":" + authority + Objects.toString(url.getFile(), "")
                + (url.getRef() == null ? "" : "#" + url.getRef());
    }
}
