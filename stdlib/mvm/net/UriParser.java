package mvm.net;

import java.net.URISyntaxException;

/** Splits text into the parts of a URI by RFC 2396, with the IPv6 addresses of RFC 2732. */
public final class UriParser {
    private static final int IPV6_GROUPS = 8;

    private final String text;
    private final boolean needsServer;
    private final UriParts parts = new UriParts();

    private UriParser(String text, boolean needsServer) {
        this.text = text;
        this.needsServer = needsServer;
    }

    /** Unless it {@code needsServer}, an authority that is no host and port passes as a name in some registry. */
    public static UriParts parse(String text, boolean needsServer) throws URISyntaxException {
        return new UriParser(text, needsServer).whole();
    }

    private void demand(boolean holds, String reason, int index) throws URISyntaxException {
        if (!holds) {
            throw new URISyntaxException(text, reason, index);
        }
    }

    /** The index of the first of the {@code stops}, or else {@code end}. */
    private int find(String stops, int from, int end) {
        while (from < end && stops.indexOf(text.charAt(from)) < 0) {
            from++;
        }
        return from;
    }

    /** Passes letters, digits and the punctuation; and if that has a percent sign, escapes too. */
    private int pass(String punctuation, int from, int end) throws URISyntaxException {
        boolean takesEscapes = punctuation.endsWith("%");
        for (; from < end; from++) {
            char c = text.charAt(from);
            if (c == '%' && takesEscapes) {
                demand(from + 2 < end && UriText.isEscapeAt(text, from), "Malformed escape pair", from);
            }
            if (!UriText.isPlain(c, punctuation) && !(takesEscapes && UriText.isOther(c))) {
                break;
            }
        }
        return from;
    }

    private int passDigits(int from, int end) {
        while (from < end && UriText.isDigit(text.charAt(from))) {
            from++;
        }
        return from;
    }

    private String take(String punctuation, int from, int end, String part) throws URISyntaxException {
        int reached = pass(punctuation, from, end);
        demand(reached == end, "Illegal character in " + part, reached);
        return text.substring(from, end);
    }

    private UriParts whole() throws URISyntaxException {
        int end = find("#", 0, text.length());
        int colon = find(":/?", 0, end);
        int at = 0;
        if (text.startsWith(":", colon)) {
            demand(colon > 0, "Expected scheme name", 0);
            demand(UriText.isLetter(text.charAt(0)), "Illegal character in scheme name", 0);
            parts.scheme = take("+-.", 0, colon, "scheme name");
            at = colon + 1;
        }
        if (parts.scheme != null && !text.startsWith("/", at)) {
            demand(at < end, "Expected scheme-specific part", at);
            parts.opaquePart = take(UriText.ANY + "%", at, end, "opaque part");
        } else {
            hierarchy(at, end);
        }
        if (end < text.length()) {
            parts.fragment = take(UriText.ANY + "%", end + 1, text.length(), "fragment");
        }
        return parts;
    }

    private void hierarchy(int at, int end) throws URISyntaxException {
        if (text.startsWith("//", at)) {
            int start = at + 2;
            at = find("/?", start, end);
            demand(start < text.length(), "Expected authority", start);
            if (at > start) {
                authority(start, at);
            }
        }
        int question = find("?", at, end);
        parts.path = take(UriText.PATH + "%", at, question, "path");
        if (question < end) {
            parts.query = take(UriText.ANY + "%", question + 1, end, "query");
        }
    }

    private void authority(int from, int end) throws URISyntaxException {
        parts.authority = text.substring(from, end);
        boolean hasBracket = parts.authority.contains("]");
        boolean mayBeServer = pass(hasBracket ? "%" + UriText.AUTHORITY : UriText.AUTHORITY + "%", from, end) == end;
        demand(mayBeServer, "Illegal character in authority", from);
        try {
            server(from, end);
        } catch (URISyntaxException e) {
            if (needsServer || hasBracket || parts.authority.contains("[")) {
                throw e;
            }
        }
    }

    private void server(int from, int end) throws URISyntaxException {
        int sign = find("@", from, end);
        String userInfo = sign < end ? take(UriText.USER_INFO + "%", from, sign, "user info") : null;
        int start = sign < end ? sign + 1 : from;
        int hostEnd = start < end && text.charAt(start) == '[' ? bracketedAddress(start + 1, end)
                : hostName(start, end);
        demand(hostEnd == end || text.charAt(hostEnd) == ':', "Expected port number", hostEnd);
        if (hostEnd + 1 < end) {
            demand(passDigits(hostEnd + 1, end) == end, "Illegal character in port number",
                    passDigits(hostEnd + 1, end));
            try {
                parts.port = Integer.parseInt(text.substring(hostEnd + 1, end));
            } catch (NumberFormatException e) {
                demand(false, "Malformed port number", hostEnd + 1);
            }
        }
        parts.userInfo = userInfo;
        parts.host = text.substring(start, hostEnd);
    }

    private boolean isIpv4(int from, int end) {
        int count = 0;
        for (int stop; from <= end; from = stop + 1, count++) {
            stop = find(".", from, end);
            if (stop == from || passDigits(from, stop) < stop || stop - from > 9
                    || Integer.parseInt(text.substring(from, stop)) > 255) {
                return false;
            }
        }
        return count == 4;
    }

    private int hostName(int from, int end) throws URISyntaxException {
        int stop = find(":", from, end);
        if (isIpv4(from, stop)) {
            return stop;
        }
        int lastLabel = -1;
        int at = from;
        while (at < stop && UriText.isPlain(text.charAt(at), "")) {
            lastLabel = at;
            at = pass("-", at, stop);
            demand(text.charAt(at - 1) != '-', "Illegal character in hostname", at - 1);
            if (!text.startsWith(".", at)) {
                break;
            }
            at++;
        }
        demand(at == stop, "Illegal character in hostname", at);
        demand(lastLabel >= 0, "Expected hostname", from);
        demand(lastLabel == from || UriText.isLetter(text.charAt(lastLabel)), "Illegal character in hostname",
                lastLabel);
        return stop;
    }

    private int bracketedAddress(int from, int end) throws URISyntaxException {
        int close = find("]", from, end);
        demand(close > from && close < end, "Expected closing bracket for IPv6 address", close);
        int percent = find("%", from, close);
        ipv6(from, percent);
        if (percent < close) {
            demand(percent + 1 < close, "scope id expected", -1);
            take("_.", percent + 1, close, "scope id");
        }
        return close + 1;
    }

    private void ipv6(int from, int end) throws URISyntaxException {
        int gap = text.indexOf("::", from);
        boolean hasGap = gap >= 0 && gap + 2 <= end;
        int groups = hasGap ? groups(from, gap, false) + groups(gap + 2, end, true) : groups(from, end, true);
        demand(groups <= IPV6_GROUPS, "IPv6 address too long", from);
        demand(hasGap || groups == IPV6_GROUPS, "IPv6 address too short", from);
        demand(!hasGap || groups < IPV6_GROUPS, "Malformed IPv6 address", from);
    }

    /** Counts groups of 16 bits between colons. The last two may be written as an IPv4 address. */
    private int groups(int from, int end, boolean isLast) throws URISyntaxException {
        int count = 0;
        for (int at = from, stop; from < end && at <= end; at = stop + 1, count++) {
            stop = find(":", at, end);
            if (isLast && stop == end && find(".", at, end) < end) {
                demand(isIpv4(at, end), "Malformed IPv4 address", at);
                return count + 2;
            }
            demand(stop > at, "Expected digits for an IPv6 address", at);
            for (int i = at; i < stop; i++) {
                demand(UriText.hexDigit(text.charAt(i)) >= 0, "Malformed IPv6 address", from);
            }
            demand(stop - at <= 4, "IPv6 hexadecimal digit sequence too long", at);
        }
        return count;
    }
}
