package mvm.util;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.InvalidPropertiesFormatException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import mvm.Text;

/** Properties as XML. The reader knows only as much XML as such a document can have, and fetches nothing. */
public final class PropertiesXml {
    private static final String DOCUMENT_TYPE = "http://java.sun.com/dtd/properties.dtd";

    private final String text;
    private int at;
    private boolean isEmptyElement;

    public PropertiesXml(byte[] bytes) throws UnsupportedEncodingException {
        text = new String(bytes, charsetOf(bytes)).replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Charset charsetOf(byte[] bytes) throws UnsupportedEncodingException {
        String start = Text.decode(bytes, 0, Math.min(bytes.length, 100), Text.LATIN_1).replace('\'', '"');
        if (start.startsWith("<\0")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("\0<") || start.startsWith("\376\377") || start.startsWith("\377\376")) {
            return StandardCharsets.UTF_16;
        }
        int name = start.indexOf("encoding");
        String[] parts = Text.split(start.substring(Math.max(0, name)), '"');
        return name >= 0 && name < start.indexOf("?>") && parts.length > 2 ? Charset.forEncodingName(parts[1])
                : StandardCharsets.UTF_8;
    }

    public static String write(Properties source, String comment, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"" + charset.name() + "\"?>\n");
        xml.append("<!DOCTYPE properties SYSTEM \"" + DOCUMENT_TYPE + "\">\n<properties>\n");
        if (comment != null && !comment.isEmpty()) {
            xml.append("<comment>" + escape(comment, encoder) + "</comment>\n");
        }
        for (Map.Entry<Object, Object> entry : source.entrySet()) {
            String key = escape((String) entry.getKey(), encoder).replace("\"", "&quot;");
            xml.append("<entry key=\"" + key + "\">" + escape((String) entry.getValue(), encoder) + "</entry>\n");
        }
        return xml.append("</properties>\n").toString();
    }

    private static String escape(String plain, CharsetEncoder encoder) {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < plain.length(); i += Character.charCount(plain.codePointAt(i))) {
            int c = plain.codePointAt(i);
            boolean isLiteral = c < 0x80 || c <= 0xffff && encoder.canEncode((char) c);
            xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : isLiteral ? String.valueOf((char) c)
                    : "&#x" + Integer.toHexString(c) + ";");
        }
        return xml.toString();
    }

    private void expect(boolean holds, String what) throws InvalidPropertiesFormatException {
        if (!holds) {
            throw new InvalidPropertiesFormatException("expected " + what + " on line "
                    + Text.split(text.substring(0, at), '\n').length);
        }
    }

    private boolean skip(String part) {
        boolean isThere = text.startsWith(part, at);
        at += isThere ? part.length() : 0;
        return isThere;
    }

    private String takeUntil(String end) throws InvalidPropertiesFormatException {
        int index = text.indexOf(end, at);
        expect(index >= 0, end);
        String taken = text.substring(at, index);
        at = index + end.length();
        return taken;
    }

    private boolean skipRemark() throws InvalidPropertiesFormatException {
        String end = skip("<!--") ? "-->" : skip("<?") ? "?>" : null;
        if (end != null) {
            takeUntil(end);
        }
        return end != null;
    }

    private void skipBlanks() throws InvalidPropertiesFormatException {
        boolean hasSkipped = true;
        while (hasSkipped) {
            hasSkipped = skip(" ") || skip("\t") || skip("\n") || skip("\ufeff") || skipRemark();
        }
    }

    public void readInto(Properties target) throws InvalidPropertiesFormatException {
        skipBlanks();
        expect(skip("<!DOCTYPE"), "a document type");
        String type = takeUntil(">");
        expect(type.contains(DOCUMENT_TYPE) && !type.contains("["), "the document type of properties");
        expect(start("properties") != null, "<properties>");
        if (isEmptyElement) {
            return;
        }
        if (start("comment") != null) {
            content("comment");
        }
        for (Map<String, String> attributes; (attributes = start("entry")) != null;) {
            expect(attributes.containsKey("key"), "a key");
            target.setProperty(attributes.get("key"), content("entry"));
        }
        end("properties");
        skipBlanks();
        expect(at == text.length(), "the end");
    }

    /** Gives the attributes, or null if no such element starts here. */
    private Map<String, String> start(String name) throws InvalidPropertiesFormatException {
        skipBlanks();
        if (!skip("<" + name)) {
            return null;
        }
        Map<String, String> attributes = new HashMap<>();
        for (skipBlanks(); !(isEmptyElement = skip("/>")) && !skip(">"); skipBlanks()) {
            String attribute = takeUntil("=").trim();
            skipBlanks();
            String quote = text.startsWith("'", at) ? "'" : "\"";
            expect(skip(quote), "a quoted value");
            attributes.put(attribute, characters(quote));
            at++;
        }
        return attributes;
    }

    private void end(String name) throws InvalidPropertiesFormatException {
        expect(skip("</") && takeUntil(">").trim().equals(name), "</" + name + ">");
    }

    private String content(String name) throws InvalidPropertiesFormatException {
        if (isEmptyElement) {
            return "";
        }
        StringBuilder content = new StringBuilder();
        while (true) {
            content.append(characters("<"));
            if (skip("<![CDATA[")) {
                content.append(takeUntil("]]>"));
            } else if (!skipRemark()) {
                end(name);
                return content.toString();
            }
        }
    }

    private String characters(String end) throws InvalidPropertiesFormatException {
        StringBuilder plain = new StringBuilder();
        while (!text.startsWith(end, at)) {
            expect(at < text.length(), end);
            plain.appendCodePoint(skip("&") ? entity(takeUntil(";")) : text.charAt(at++));
        }
        return plain.toString();
    }

    private int entity(String name) throws InvalidPropertiesFormatException {
        int known = List.of("amp", "lt", "gt", "quot", "apos").indexOf(name);
        if (known >= 0) {
            return "&<>\"'".charAt(known);
        }
        int code;
        try {
            code = name.startsWith("#x") ? Integer.parseInt(name.substring(2), 16) : name.startsWith("#")
                    ? Integer.parseInt(name.substring(1)) : -1;
        } catch (NumberFormatException e) {
            code = -1;
        }
        expect(Character.isValidCodePoint(code), "a known entity");
        return code;
    }
}
