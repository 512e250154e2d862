package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import mvm.file.ContentTypes;

/** The content at a URL, and what is known about it. */
public abstract class URLConnection {
    private static boolean usesCachesByDefault = true;
    private static boolean allowsInteractionByDefault;

    protected URL url;
    protected boolean doInput = true;
    protected boolean doOutput;
    protected boolean allowUserInteraction = allowsInteractionByDefault;
    protected boolean useCaches = usesCachesByDefault;
    protected long ifModifiedSince;
    protected boolean connected;
    private final Map<String, List<String>> request = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int connectTimeout;
    private int readTimeout;

    protected URLConnection(URL url) {
        this.url = url;
    }

    public static String guessContentTypeFromName(String name) {
        return ContentTypes.ofName(name);
    }

    public static boolean getDefaultAllowUserInteraction() {
        return allowsInteractionByDefault;
    }

    public static void setDefaultAllowUserInteraction(boolean allowed) {
        allowsInteractionByDefault = allowed;
    }

    public abstract void connect() throws IOException;

    public URL getURL() {
        return url;
    }

    public InputStream getInputStream() throws IOException {
        throw new UnknownServiceException("protocol doesn't support input");
    }

    public OutputStream getOutputStream() throws IOException {
        throw new UnknownServiceException("protocol doesn't support output");
    }

    public Object getContent() throws IOException {
        return getInputStream();
    }

    public String getHeaderField(String name) {
        return null;
    }

    public String getHeaderField(int index) {
        return null;
    }

    public String getHeaderFieldKey(int index) {
        return null;
    }

    public Map<String, List<String>> getHeaderFields() {
        return Map.of();
    }

    public long getHeaderFieldLong(String name, long fallback) {
        try {
            return Long.parseLong(getHeaderField(name));
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    public int getHeaderFieldInt(String name, int fallback) {
        long value = getHeaderFieldLong(name, fallback);
        return value == (int) value ? (int) value : fallback;
    }

    public String getContentType() {
        return getHeaderField("content-type");
    }

    public String getContentEncoding() {
        return getHeaderField("content-encoding");
    }

    public long getContentLengthLong() {
        return getHeaderFieldLong("content-length", -1);
    }

    public int getContentLength() {
        return getContentLengthLong() > Integer.MAX_VALUE ? -1 : (int) getContentLengthLong();
    }

    public long getHeaderFieldDate(String name, long fallback) {
        String value = getHeaderField(name);
        try {
            return value == null ? fallback
                    : Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(value)).toEpochMilli();
        } catch (DateTimeException e) {
            return fallback;
        }
    }

    public long getDate() {
        return getHeaderFieldDate("date", 0);
    }

    public long getExpiration() {
        return getHeaderFieldDate("expires", 0);
    }

    public long getLastModified() {
        return getHeaderFieldDate("last-modified", 0);
    }

    private void checkUnconnected() {
        if (connected) {
            throw new IllegalStateException("Already connected");
        }
    }

    private static int checkTimeout(int millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout can not be negative");
        }
        return millis;
    }

    public int getConnectTimeout() {
        return connectTimeout;
    }

    public void setConnectTimeout(int millis) {
        connectTimeout = checkTimeout(millis);
    }

    public int getReadTimeout() {
        return readTimeout;
    }

    public void setReadTimeout(int millis) {
        readTimeout = checkTimeout(millis);
    }

    public boolean getDoInput() {
        return doInput;
    }

    public void setDoInput(boolean reads) {
        checkUnconnected();
        doInput = reads;
    }

    public boolean getDoOutput() {
        return doOutput;
    }

    public void setDoOutput(boolean writes) {
        checkUnconnected();
        doOutput = writes;
    }

    public boolean getAllowUserInteraction() {
        return allowUserInteraction;
    }

    public void setAllowUserInteraction(boolean allowed) {
        checkUnconnected();
        allowUserInteraction = allowed;
    }

    public boolean getUseCaches() {
        return useCaches;
    }

    public void setUseCaches(boolean uses) {
        checkUnconnected();
        useCaches = uses;
    }

    public boolean getDefaultUseCaches() {
        return usesCachesByDefault;
    }

    public void setDefaultUseCaches(boolean uses) {
        usesCachesByDefault = uses;
    }

    public long getIfModifiedSince() {
        return ifModifiedSince;
    }

    public void setIfModifiedSince(long millis) {
        checkUnconnected();
        ifModifiedSince = millis;
    }

    private List<String> valuesOf(String key) {
        checkUnconnected();
        return request.computeIfAbsent(Objects.requireNonNull(key, "key is null"), absent -> new ArrayList<>());
    }

    public void setRequestProperty(String key, String value) {
        valuesOf(key).clear();
        addRequestProperty(key, value);
    }

    public void addRequestProperty(String key, String value) {
        valuesOf(key).add(0, value);
    }

    public String getRequestProperty(String key) {
        checkUnconnected();
        return key != null && request.containsKey(key) ? request.get(key).get(0) : null;
    }

    public Map<String, List<String>> getRequestProperties() {
        checkUnconnected();
        return Collections.unmodifiableMap(request);
    }

    @Override
    public String toString() {
        return getClass().getName() + ":" + url;
    }
}
