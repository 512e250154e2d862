import java.net.*;
import java.util.*;
import java.util.concurrent.Callable;

public class Addresses {
    static void show(String what, Callable<Object> action) {
        try {
            System.out.println(what + ": " + action.call());
        } catch (Exception e) {
            System.out.println(what + ": " + e);
        }
    }

    static final String[] TEXTS = {
        "http://u%41:p@Host.example:80/a%20b/./c/../d?q=%C3%A9#f", "news:a@b#c", "//[::1%eth0]:8/", "a/b:c", "", "?",
        "x://under_score:1/p", "x://1.2.3.400/", "x://[1:2:3]/", "x://[::1.2.3.4]", "x://h:-5", "file:///a//b/..", ":a",
        "1a:b", "a:", "x://", "/a b", "/%4", "/é?[]", "#a#b", "x://a b/", "../../a/./", "./a:b", "jar:file:/a.jar!/b",
    };
    static final String[] REFERENCES = {
        "g", "./g/", "/g/../h", "//g", "?y", "#s", "g?y#s", "", ".", "..", "../..", "../../../g", "g//h", "ftp://o/",
    };

    static String parts(URI uri) {
        return Arrays.asList(uri.getScheme(), uri.getSchemeSpecificPart(), uri.getAuthority(), uri.getUserInfo(),
                uri.getHost(), uri.getPort(), uri.getPath(), uri.getQuery(), uri.getFragment(), uri.normalize(),
                uri.hashCode()).toString();
    }

    static String parts(URL url) {
        return Arrays.asList(url, url.getAuthority(), url.getUserInfo(), url.getHost(), url.getPort(), url.getPath(),
                url.getQuery(), url.getRef()).toString();
    }

    public static void main(String[] args) throws Exception {
        for (String text : TEXTS) {
            show(text, () -> parts(new URI(text)));
            show("  server", () -> new URI(text).parseServerAuthority().getHost());
            show("  URL", () -> parts(new URL(text.replace("x:", "http:"))));
        }
        for (String base : List.of("http://a/b/c/d;p?q#r", "http://a", "file:/x/")) {
            for (String reference : REFERENCES) {
                show(reference, () -> new URI(base).resolve(reference) + " " + new URL(new URL(base), reference));
            }
        }
        show("quoted", () -> new URI("x", "a b@", "::1", 1, "/% é?", "a=%20&[]#", "%41 ").toASCIIString());
        show("relative", () -> new URI("x", "h", "p", null));
        show("relativize", () -> new URI("x://h/a").relativize(new URI("X://h/a/./b?c")));
        show("equal", () -> new URI("X://H/%aa").equals(new URI("x://h/%AA")));
        show("form", () -> URLEncoder.encode("a b+~*😀", "UTF-8") + " " + URLDecoder.decode("%c3%A9+%2B", "UTF-8"));
        show("cut", () -> URLDecoder.decode("a%4", "UTF-8"));
    }
}
