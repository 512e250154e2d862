package java.net;

import java.io.Serializable;
import java.text.Normalizer;
import mvm.net.UriParser;
import mvm.net.UriParts;
import mvm.net.UriText;

/** A reference to a resource, which can be taken apart, resolved and compared, but not opened. */
public final class URI implements Comparable<URI>, Serializable {
    private final String text;
    private final UriParts parts;

    private URI(UriParts parts) {
        this.parts = parts;
        text = parts.compose();
    }

    private URI(String text, boolean needsServer) throws URISyntaxException {
        this.text = text;
        parts = UriParser.parse(text, needsServer);
    }

    public URI(String text) throws URISyntaxException {
        this(text, false);
    }

    public URI(String scheme, String specificPart, String fragment) throws URISyntaxException {
        this(join(scheme, specificPart == null ? "" : quoteAroundAddress(specificPart, "//[", UriText.ANY), fragment),
                false);
    }

    public URI(String scheme, String host, String path, String fragment) throws URISyntaxException {
        this(scheme, null, host, -1, path, null, fragment);
    }

    public URI(String scheme, String authority, String path, String query, String fragment) throws URISyntaxException {
        this(join(scheme, authority == null ? null : quoteAroundAddress(authority, "[", UriText.AUTHORITY), path, query,
                fragment), false);
    }

    public URI(String scheme, String userInfo, String host, int port, String path, String query, String fragment)
            throws URISyntaxException {
        this(join(scheme, server(userInfo, host, port), path, query, fragment), true);
    }

    public static URI create(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static String quoted(String mark, String part, String punctuation) {
        return part == null ? "" : mark + UriText.quote(part, punctuation, true);
    }

    /** Leaves an IPv6 address at the start as it is. */
    private static String quoteAroundAddress(String part, String opening, String punctuation) {
        int kept = part.startsWith(opening) && part.contains(":") ? part.indexOf(']') + 1 : 0;
        return quoted(part.substring(0, kept), part.substring(kept), punctuation);
    }

    private static String server(String userInfo, String host, int port) {
        if (host == null) {
            return null;
        }
        boolean needsBrackets = host.contains(":") && !host.startsWith("[") && !host.endsWith("]");
        return (userInfo == null ? "" : quoted("", userInfo, UriText.USER_INFO) + "@")
                + (needsBrackets ? "[" + host + "]" : host) + (port == -1 ? "" : ":" + port);
    }

    private static String join(String scheme, String specificPart, String fragment) {
        return (scheme == null ? "" : scheme + ":") + specificPart + quoted("#", fragment, UriText.ANY);
    }

    private static String join(String scheme, String authority, String path, String query, String fragment)
            throws URISyntaxException {
        String specificPart = (authority == null ? "" : "//" + authority) + quoted("", path, UriText.PATH)
                + quoted("?", query, UriText.ANY);
        String text = join(scheme, specificPart, fragment);
        if (scheme != null && path != null && !path.isEmpty() && !path.startsWith("/")) {
            throw new URISyntaxException(text, "Relative path in absolute URI");
        }
        return text;
    }

    /** The path of the file that this names. */
    String localPath() {
        String fault = !isAbsolute() ? "is not absolute"
                : isOpaque() ? "is not hierarchical"
                : !parts.scheme.equalsIgnoreCase("file") ? "scheme is not \"file\""
                : parts.authority != null ? "has an authority component"
                : parts.fragment != null ? "has a fragment component"
                : parts.query != null ? "has a query component"
                : parts.path.isEmpty() ? "path component is empty" : null;
        if (fault != null) {
            throw new IllegalArgumentException("URI " + fault);
        }
        return getPath();
    }

    public URL toURL() throws MalformedURLException {
        if (!isAbsolute()) {
            throw new IllegalArgumentException("URI is not absolute");
        }
        return new URL(text);
    }

    public URI parseServerAuthority() throws URISyntaxException {
        if (parts.host == null && parts.authority != null) {
            UriParser.parse(text, true);
        }
        return this;
    }

    public boolean isAbsolute() {
        return parts.scheme != null;
    }

    public boolean isOpaque() {
        return parts.path == null;
    }

    public String getScheme() {
        return parts.scheme;
    }

    public String getRawSchemeSpecificPart() {
        return text.substring(isAbsolute() ? parts.scheme.length() + 1 : 0,
                text.length() - (parts.fragment == null ? 0 : parts.fragment.length() + 1));
    }

    public String getSchemeSpecificPart() {
        return UriText.unquote(getRawSchemeSpecificPart(), true);
    }

    public String getRawAuthority() {
        return parts.authority;
    }

    public String getAuthority() {
        return UriText.unquote(parts.authority, true);
    }

    public String getRawUserInfo() {
        return parts.userInfo;
    }

    public String getUserInfo() {
        return UriText.unquote(parts.userInfo, true);
    }

    public String getHost() {
        return parts.host;
    }

    public int getPort() {
        return parts.port;
    }

    public String getRawPath() {
        return parts.path;
    }

    public String getPath() {
        return UriText.unquote(parts.path, true);
    }

    public String getRawQuery() {
        return parts.query;
    }

    public String getQuery() {
        return UriText.unquote(parts.query, false);
    }

    public String getRawFragment() {
        return parts.fragment;
    }

    public String getFragment() {
        return UriText.unquote(parts.fragment, false);
    }

    public URI normalize() {
        UriParts normal = parts.copy();
        normal.path = isOpaque() ? null : UriText.normalPath(parts.path);
        boolean isOnlyGuarded = !isOpaque() && normal.path.equals("./" + parts.path);
        return isOpaque() || isOnlyGuarded || normal.path.equals(parts.path) ? this : new URI(normal);
    }

    public URI resolve(String reference) {
        return resolve(create(reference));
    }

    public URI resolve(URI reference) {
        UriParts theirs = reference.parts;
        if (reference.isAbsolute() || isOpaque()) {
            return reference;
        }
        UriParts result = (theirs.authority == null ? parts : theirs).copy();
        result.scheme = parts.scheme;
        result.fragment = theirs.fragment;
        boolean isOnlyFragment = theirs.authority == null && theirs.path.isEmpty() && theirs.query == null
                && theirs.fragment != null;
        if (isOnlyFragment) {
            return theirs.fragment.equals(parts.fragment) ? this : new URI(result);
        }
        result.query = theirs.query;
        boolean isRooted = theirs.authority != null || theirs.path.startsWith("/");
        String directory = parts.path.isEmpty() && isAbsolute() && !theirs.path.isEmpty() ? "/"
                : parts.path.substring(0, parts.path.lastIndexOf('/') + 1);
        result.path = isRooted ? theirs.path : UriText.normalPath(directory + theirs.path);
        return new URI(result);
    }

    public URI relativize(URI other) {
        if (other.isOpaque() || isOpaque() || compare(lowered(parts.scheme), lowered(other.parts.scheme)) != 0
                || compare(parts.authority, other.parts.authority) != 0) {
            return other;
        }
        String base = UriText.normalPath(parts.path);
        String target = UriText.normalPath(other.parts.path);
        String directory = base.equals(target) || base.endsWith("/") ? base : base + "/";
        if (!target.startsWith(directory)) {
            return other;
        }
        UriParts relative = new UriParts();
        relative.path = target.substring(directory.length());
        relative.query = other.parts.query;
        relative.fragment = other.parts.fragment;
        return new URI(relative);
    }

    private static String lowered(String part) {
        return part == null ? null : part.lowerCase();
    }

    /** A missing part comes first, and the case of escapes does not matter. */
    private static int compare(String first, String second) {
        if (first == null || second == null) {
            return first == second ? 0 : first == null ? -1 : 1;
        }
        return UriText.canonical(first).compareTo(UriText.canonical(second));
    }

    private int compareAuthority(UriParts theirs) {
        if (parts.host == null || theirs.host == null) {
            return compare(parts.authority, theirs.authority);
        }
        int order = compare(parts.userInfo, theirs.userInfo);
        order = order != 0 ? order : compare(lowered(parts.host), lowered(theirs.host));
        return order != 0 ? order : parts.port - theirs.port;
    }

    @Override
    public int compareTo(URI other) {
        int order = compare(lowered(parts.scheme), lowered(other.parts.scheme));
        order = order != 0 ? order : compare(parts.opaquePart, other.parts.opaquePart);
        order = order != 0 ? order : compareAuthority(other.parts);
        order = order != 0 ? order : compare(parts.path, other.parts.path);
        order = order != 0 ? order : compare(parts.query, other.parts.query);
        return order != 0 ? order : compare(parts.fragment, other.parts.fragment);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof URI uri && compareTo(uri) == 0;
    }

    private static int mix(int hash, String part) {
        return part == null ? hash : 127 * hash + UriText.canonical(part).hashCode();
    }

    @Override
    public int hashCode() {
        int hash = mix(isAbsolute() ? lowered(parts.scheme).hashCode() : 0, parts.fragment);
        hash = mix(mix(mix(hash, parts.opaquePart), parts.path), parts.query);
        if (parts.host == null) {
            return mix(hash, parts.authority);
        }
        hash = mix(hash, parts.userInfo);
        for (char c : lowered(parts.host).toCharArray()) {
            hash = 31 * hash + c;
        }
        return hash + 1949 * parts.port;
    }

    public String toASCIIString() {
        return UriText.quote(Normalizer.normalize(text, Normalizer.Form.NFC), UriText.ANY + "%#", false);
    }

    @Override
    public String toString() {
        return text;
    }
}
