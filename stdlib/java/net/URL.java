package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import mvm.net.Protocols;
import mvm.net.UriText;

/** The location of a resource. Those of files and of entries in jars can be opened. No host is ever looked up. */
public final class URL implements Serializable {
    private static URLStreamHandlerFactory factory;

    private URLStreamHandler handler;
    private String protocol;
    private String authority;
    private String userInfo;
    private String host;
    private int port = -1;
    private String path;
    private String query;
    private String ref;

    public URL(String text) throws MalformedURLException {
        this(null, text);
    }

    public URL(URL context, String text) throws MalformedURLException {
        this(context, text, null);
    }

    public URL(URL context, String text, URLStreamHandler handler) throws MalformedURLException {
        if (text == null) {
            throw malformed(new NullPointerException());
        }
        String spec = text.trim();
        int start = spec.regionMatches(true, 0, "url:", 0, 4) ? 4 : 0;
        int colon = spec.indexOf(':', start);
        if (colon > start && isProtocol(spec.substring(start, colon))) {
            protocol = spec.substring(start, colon).lowerCase();
            start = colon + 1;
        }
        boolean isRelative = context != null
                && (protocol == null || protocol.equals(context.protocol) && context.path.startsWith("/"));
        if (isRelative) {
            set(context.protocol, context.host, context.port, context.authority, context.userInfo, context.path, null,
                    null);
        }
        if (protocol == null) {
            throw new MalformedURLException("no protocol: " + text);
        }
        this.handler = handler != null ? handler : context != null && protocol.equals(context.protocol)
                ? context.handler : handlerOf(protocol);
        int hash = spec.indexOf('#', start);
        int end = hash < 0 ? spec.length() : hash;
        ref = hash < 0 ? null : spec.substring(hash + 1);
        if (isRelative && start == end) {
            query = context.query;
            ref = ref == null ? context.ref : ref;
        }
        try {
            this.handler.parseURL(this, spec, start, end);
        } catch (RuntimeException e) {
            throw malformed(e);
        }
    }

    public URL(String protocol, String host, String file) throws MalformedURLException {
        this(protocol, host, -1, file);
    }

    public URL(String protocol, String host, int port, String file) throws MalformedURLException {
        this(protocol, host, port, file, null);
    }

    public URL(String protocol, String host, int port, String file, URLStreamHandler handler)
            throws MalformedURLException {
        this.protocol = protocol.lowerCase();
        if (host != null) {
            if (port < -1) {
                throw new MalformedURLException("Invalid port number :" + port);
            }
            this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
            this.port = port;
            authority = port == -1 ? this.host : this.host + ":" + port;
        }
        int hash = file.indexOf('#');
        ref = hash < 0 ? null : file.substring(hash + 1);
        setFile(hash < 0 ? file : file.substring(0, hash));
        this.handler = handler != null ? handler : handlerOf(this.protocol);
    }

    public static void setURLStreamHandlerFactory(URLStreamHandlerFactory newFactory) {
        if (factory != null) {
            throw new Error("factory already defined");
        }
        factory = newFactory;
    }

    private static MalformedURLException malformed(RuntimeException cause) {
        return (MalformedURLException) new MalformedURLException(cause.getMessage()).initCause(cause);
    }

    private static boolean isProtocol(String name) {
        for (char c : name.toCharArray()) {
            if (!UriText.isPlain(c, "+-.")) {
                return false;
            }
        }
        return UriText.isLetter(name.charAt(0));
    }

    private static URLStreamHandler handlerOf(String protocol) throws MalformedURLException {
        URLStreamHandler handler = factory == null ? null : factory.createURLStreamHandler(protocol);
        handler = handler != null ? handler : Protocols.handlerOf(protocol);
        if (handler == null) {
            throw new MalformedURLException("unknown protocol: " + protocol);
        }
        return handler;
    }

    void set(String protocol, String host, int port, String authority, String userInfo, String path, String query,
            String ref) {
        this.protocol = protocol;
        this.host = host;
        this.port = port;
        this.authority = authority;
        this.userInfo = userInfo;
        this.path = path;
        this.query = query;
        this.ref = ref;
    }

    void setFile(String file) {
        int question = file.lastIndexOf('?');
        path = question < 0 ? file : file.substring(0, question);
        query = question < 0 ? null : file.substring(question + 1);
    }

    public String getProtocol() {
        return protocol;
    }

    public String getAuthority() {
        return authority;
    }

    public String getUserInfo() {
        return userInfo;
    }

    public String getHost() {
        return host;
    }

    public int getPort() {
        return port;
    }

    public int getDefaultPort() {
        return handler.getDefaultPort();
    }

    public String getPath() {
        return path;
    }

    public String getQuery() {
        return query;
    }

    public String getFile() {
        return query == null ? path : path + "?" + query;
    }

    public String getRef() {
        return ref;
    }

    public URI toURI() throws URISyntaxException {
        return new URI(toString());
    }

    public URLConnection openConnection() throws IOException {
        return handler.openConnection(this);
    }

    public InputStream openStream() throws IOException {
        return openConnection().getInputStream();
    }

    public Object getContent() throws IOException {
        return openConnection().getContent();
    }

    public boolean sameFile(URL other) {
        return handler.sameFile(this, other);
    }

    public String toExternalForm() {
        return handler.toExternalForm(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof URL url && handler.equals(this, url);
    }

    @Override
    public int hashCode() {
        return handler.hashCode(this);
    }

    @Override
    public String toString() {
        return toExternalForm();
    }
}
