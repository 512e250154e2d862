package mvm.net;

import mvm.Machine;

/** The parts of a URI as they are written; null where it has none. */
public class UriParts {
    String scheme;
    /** What follows the scheme, if that does not start with a slash. There is then no path. */
    String opaquePart;
    String authority;
    String userInfo;
    String host;
    int port = -1;
    String path;
    String query;
    String fragment;

    final UriParts copy() {
        return (UriParts) Machine.copy(this);
    }

    final String schemeSpecificPart() {
        if (opaquePart != null) {
            return opaquePart;
        }
        String server = host == null ? authority
                : (userInfo == null ? "" : userInfo + "@") + host + (port < 0 ? "" : ":" + port);
        return (server == null ? "" : "//" + server) + path + (query == null ? "" : "?" + query);
    }

    final String compose() {
        return (scheme == null ? "" : scheme + ":") + schemeSpecificPart() + (fragment == null ? "" : "#" + fragment);
    }
}
