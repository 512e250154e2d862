package java.util;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import mvm.text.Conventions;

/** Reads tokens, numbers and lines. It asks its source for more only when what it has cannot settle the answer. */
public final class Scanner implements Iterator<String>, Closeable {
    private static final int MIN_READ = 8192;

    private final Reader source;
    private char[] chunk;
    private boolean ended;
    private boolean closed;
    private IOException failure;

    /** What has been read; the part from {@code position} on is unconsumed. */
    private String text = "";
    private int position;
    /** Null for white space. */
    private Delimiter delimiter;
    private int radix = 10;
    private NumberTokens numbers = new NumberTokens(Conventions.current);
    private MatchResult match;
    // Where the last match was, if it was a plain token. Few programs ask for it, so no result is made beforehand.
    private String matchedText;
    private int matchedStart;
    private int matchedEnd;

    // The bounds of the token that was last looked at.
    private int tokenStart;
    private int tokenEnd;

    public Scanner(Readable source) {
        this(Reader.adapt(requireNonNull(source, "source")));
    }

    /** The other constructors come here, so that they do not reach the buffers that a {@link Readable} needs. */
    private Scanner(Reader source) {
        this.source = source;
    }

    public Scanner(String source) {
        this(new StringReader(""));
        text = source.toString();
        ended = true;
    }

    public Scanner(InputStream source) {
        this(new InputStreamReader(source));
    }

    public Scanner(InputStream source, Charset charset) {
        this(new InputStreamReader(source, charset));
    }

    public Scanner(InputStream source, String charset) {
        this(requireNonNull(source, "source"), charsetNamed(charset));
    }

    public Scanner(File source) throws FileNotFoundException {
        this(new FileInputStream(source));
    }

    public Scanner(File source, Charset charset) throws IOException {
        this(requireNonNull(charset, "charset"), new FileInputStream(source));
    }

    public Scanner(File source, String charset) throws FileNotFoundException {
        this(charsetNamed(charset), new FileInputStream(source));
    }

    public Scanner(ReadableByteChannel source) {
        this(source, Charset.defaultCharset());
    }

    public Scanner(ReadableByteChannel source, Charset charset) {
        this(Channels.newReader(requireNonNull(source, "source"), charset));
    }

    public Scanner(ReadableByteChannel source, String charset) {
        this(requireNonNull(source, "source"), charsetNamed(charset));
    }

    /** The charset comes first, so that a bad one leaves no file open. */
    private Scanner(Charset charset, InputStream source) {
        this(source, charset);
    }

    public Scanner(Path source) throws IOException {
        this(Files.newInputStream(source));
    }

    public Scanner(Path source, Charset charset) throws IOException {
        this(requireNonNull(charset, "charset"), Files.newInputStream(source));
    }

    public Scanner(Path source, String charset) throws IOException {
        this(charsetNamed(charset), Files.newInputStream(source));
    }

    private static Charset charsetNamed(String charsetName) {
        try {
            return Charset.forName(requireNonNull(charsetName, "charsetName"));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Adds to the text, and drops what was consumed: every index into it is void afterwards. */
    private boolean readMore() {
        if (ended) {
            return false;
        }
        // Reading as much again as is pending keeps a very long token linear.
        int wanted = Math.max(MIN_READ, text.length() - position);
        if (chunk == null || chunk.length < wanted) {
            chunk = new char[2 * wanted];
        }
        int count = -1;
        try {
            count = source.read(chunk, 0, wanted);
        } catch (IOException e) {
            failure = e;
        }
        ended = count < 0;
        text = text.substring(position).concat(String.valueOf(chunk, 0, Math.max(0, count)));
        position = 0;
        return true;
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("Scanner closed");
        }
    }

    private boolean findToken() {
        checkOpen();
        do {
            if (delimiter == null) {
                locateBetweenBlanks();
            } else {
                delimiter.locate();
            }
        } while (tokenEnd == text.length() && readMore());
        return tokenStart < text.length();
    }

    private void locateBetweenBlanks() {
        String text = this.text;
        int at = position;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        tokenStart = at;
        while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        tokenEnd = at;
    }

    /** The next token, which stays unconsumed although the delimiters before it do not. */
    private String peek() {
        boolean found = findToken();
        position = tokenStart;
        if (!found) {
            throw new NoSuchElementException();
        }
        return text.substring(tokenStart, tokenEnd);
    }

    /** The next token, or else "", which is no number. */
    private String glance() {
        return findToken() ? text.substring(tokenStart, tokenEnd) : "";
    }

    private <T> T consume(T value) {
        if (value == null) {
            throw new InputMismatchException();
        }
        match = null;
        matchedText = text;
        matchedStart = tokenStart;
        matchedEnd = position = tokenEnd;
        return value;
    }

    @Override
    public boolean hasNext() {
        return findToken();
    }

    @Override
    public String next() {
        return consume(peek());
    }

    public boolean hasNext(String pattern) {
        return hasNext(Pattern.compile(pattern));
    }

    public boolean hasNext(Pattern pattern) {
        requireNonNull(pattern);
        return findToken() && matcher(pattern, tokenStart, tokenEnd).matches();
    }

    public String next(String pattern) {
        return next(Pattern.compile(pattern));
    }

    public String next(Pattern pattern) {
        requireNonNull(pattern);
        peek();
        Matcher matcher = matcher(pattern, tokenStart, tokenEnd);
        if (!matcher.matches()) {
            throw new InputMismatchException();
        }
        return advance(matcher);
    }

    public Stream<String> tokens() {
        return streamOf(this);
    }

    private <T> Stream<T> streamOf(Iterator<T> items) {
        checkOpen();
        int traits = Spliterator.ORDERED | Spliterator.NONNULL;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, traits), false).onClose(this::close);
    }

    public boolean hasNextLine() {
        checkOpen();
        while (position == text.length() && readMore()) {
            continue;
        }
        return position < text.length();
    }

    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        int end = lineEnd();
        String line = text.substring(position, end);
        tokenStart = position;
        tokenEnd = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        return consume(line);
    }

    /** Reads to the end of the line, and past a CR far enough to see whether an LF follows. */
    private int lineEnd() {
        int length = 0;
        do {
            while (position + length < text.length() && !endsLine(text.charAt(position + length))) {
                length++;
            }
        } while (position + length >= text.length() - (text.startsWith("\r", position + length) ? 1 : 0) && readMore());
        return position + length;
    }

    private static boolean endsLine(char c) {
        return c <= '\r' ? c == '\n' || c == '\r' : c >= 0x85 && (c == 0x85 || c == 0x2028 || c == 0x2029);
    }

    public String findInLine(String pattern) {
        return findInLine(Pattern.compile(pattern));
    }

    public String findInLine(Pattern pattern) {
        checkOpen();
        int end = lineEnd();
        Matcher matcher = matcher(pattern, position, end);
        return end > position && matcher.find() ? advance(matcher) : null;
    }

    public String findWithinHorizon(String pattern, int horizon) {
        return findWithinHorizon(Pattern.compile(pattern), horizon);
    }

    public String findWithinHorizon(Pattern pattern, int horizon) {
        checkOpen();
        if (horizon < 0) {
            throw new IllegalArgumentException("horizon < 0");
        }
        while (true) {
            boolean bounded = horizon > 0 && horizon <= text.length() - position;
            Matcher matcher = matcher(pattern, position, bounded ? position + horizon : text.length());
            boolean found = matcher.find();
            if (bounded || found && !matcher.hitEnd() || !readMore()) {
                return found ? advance(matcher) : null;
            }
        }
    }

    public Stream<MatchResult> findAll(String pattern) {
        return findAll(Pattern.compile(pattern));
    }

    public Stream<MatchResult> findAll(Pattern pattern) {
        requireNonNull(pattern);
        return streamOf(new Iterator<MatchResult>() {
            private MatchResult next;
            private boolean wasEmpty;

            @Override
            public boolean hasNext() {
                // After an empty match the search goes on one character further.
                if (next == null && (!wasEmpty || hasNextLine() && ++position > 0)) {
                    next = findWithinHorizon(pattern, 0) == null ? null : match();
                    wasEmpty = next != null && next.start() == next.end();
                }
                return next != null;
            }

            @Override
            public MatchResult next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                MatchResult result = next;
                next = null;
                return result;
            }
        });
    }

    public Scanner skip(String pattern) {
        return skip(Pattern.compile(pattern));
    }

    public Scanner skip(Pattern pattern) {
        checkOpen();
        Matcher matcher;
        boolean found;
        do {
            matcher = matcher(pattern, position, text.length());
            found = matcher.lookingAt();
        } while (matcher.hitEnd() && readMore());
        if (!found) {
            throw new NoSuchElementException();
        }
        advance(matcher);
        return this;
    }

    /** Anchors and look-arounds see the text around the range. */
    private Matcher matcher(Pattern pattern, int start, int end) {
        return pattern.matcher(text).region(start, end).useTransparentBounds(true).useAnchoringBounds(false);
    }

    private String advance(Matcher matcher) {
        match = matcher.toMatchResult();
        position = matcher.end();
        return matcher.group();
    }

    public MatchResult match() {
        if (match == null && matchedText != null) {
            Matcher matcher = Pattern.compile("(?s).*").matcher(matchedText).region(matchedStart, matchedEnd);
            match = matcher.matches() ? matcher.toMatchResult() : null;
        }
        if (match == null) {
            throw new IllegalStateException("No match result available");
        }
        return match;
    }

    public boolean hasNextBoolean() {
        return toBoolean(glance()) != null;
    }

    public boolean nextBoolean() {
        return consume(toBoolean(peek()));
    }

    private static Boolean toBoolean(String token) {
        return token.equalsIgnoreCase("true") ? Boolean.TRUE : token.equalsIgnoreCase("false") ? Boolean.FALSE : null;
    }

    public boolean hasNextByte() {
        return hasInteger(radix, Byte.MIN_VALUE);
    }

    public boolean hasNextByte(int radix) {
        return hasInteger(radix, Byte.MIN_VALUE);
    }

    public byte nextByte() {
        return (byte) nextInteger(radix, Byte.MIN_VALUE);
    }

    public byte nextByte(int radix) {
        return (byte) nextInteger(radix, Byte.MIN_VALUE);
    }

    public short nextShort(int radix) {
        return (short) nextInteger(radix, Short.MIN_VALUE);
    }

    public boolean hasNextShort() {
        return hasInteger(radix, Short.MIN_VALUE);
    }

    public boolean hasNextShort(int radix) {
        return hasInteger(radix, Short.MIN_VALUE);
    }

    public short nextShort() {
        return (short) nextInteger(radix, Short.MIN_VALUE);
    }

    public boolean hasNextInt() {
        return hasNextInt(radix);
    }

    public boolean hasNextInt(int radix) {
        return hasInteger(radix, Integer.MIN_VALUE);
    }

    public int nextInt() {
        return nextInt(radix);
    }

    public int nextInt(int radix) {
        return (int) nextInteger(radix, Integer.MIN_VALUE);
    }

    public boolean hasNextLong() {
        return hasNextLong(radix);
    }

    public boolean hasNextLong(int radix) {
        return hasInteger(radix, Long.MIN_VALUE);
    }

    public long nextLong() {
        return nextLong(radix);
    }

    public long nextLong(int radix) {
        return nextInteger(radix, Long.MIN_VALUE);
    }

    private boolean hasInteger(int radix, long min) {
        String digits = numbers.integerText(glance(), radix);
        try {
            return digits != null && NumberTokens.parseInteger(digits, radix, min) >= min;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private long nextInteger(int radix, long min) {
        String digits = numbers.integerText(peek(), radix);
        try {
            long value = digits == null ? 0 : NumberTokens.parseInteger(digits, radix, min);
            consume(digits);
            return value;
        } catch (NumberFormatException e) {
            throw new InputMismatchException(e.getMessage());
        }
    }

    public boolean hasNextDouble() {
        return numbers.decimalText(glance()) != null;
    }

    public double nextDouble() {
        return Double.parseDouble(consume(numbers.decimalText(peek())));
    }

    public boolean hasNextFloat() {
        return hasNextDouble();
    }

    public float nextFloat() {
        return Float.parseFloat(consume(numbers.decimalText(peek())));
    }

    public boolean hasNextBigInteger() {
        return hasNextBigInteger(radix);
    }

    public boolean hasNextBigInteger(int radix) {
        return numbers.integerText(glance(), radix) != null;
    }

    public BigInteger nextBigInteger() {
        return nextBigInteger(radix);
    }

    public BigInteger nextBigInteger(int radix) {
        return new BigInteger(consume(numbers.integerText(peek(), radix)), radix);
    }

    public boolean hasNextBigDecimal() {
        return numbers.finiteText(glance()) != null;
    }

    public BigDecimal nextBigDecimal() {
        return new BigDecimal(consume(numbers.finiteText(peek())));
    }

    public Pattern delimiter() {
        return delimiter == null ? Pattern.compile("\\p{javaWhitespace}+") : delimiter.pattern;
    }

    public Scanner useDelimiter(String pattern) {
        return useDelimiter(Pattern.compile(pattern));
    }

    public Scanner useDelimiter(Pattern pattern) {
        delimiter = new Delimiter(pattern);
        return this;
    }

    public int radix() {
        return radix;
    }

    public Scanner useRadix(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new IllegalArgumentException("radix:" + radix);
        }
        this.radix = radix;
        return this;
    }

    public Locale locale() {
        return numbers.locale();
    }

    public Scanner useLocale(Locale locale) {
        numbers = new NumberTokens(locale.conventions());
        return this;
    }

    public Scanner reset() {
        delimiter = null;
        numbers = new NumberTokens(Conventions.current);
        return useRadix(10);
    }

    public IOException ioException() {
        return failure;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            source.close();
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Finds tokens between the matches of a pattern. */
    private class Delimiter {
        final Pattern pattern;
        private String searched;
        private Matcher matcher;

        Delimiter(Pattern pattern) {
            this.pattern = pattern;
        }

        void locate() {
            if (searched != text) {
                searched = text;
                matcher = pattern.matcher(text);
            }
            boolean found = matcher.find(position);
            tokenStart = position;
            if (found && matcher.start() == position) {
                tokenStart = matcher.end();
                found = matcher.find(tokenStart);
            }
            if (found && matcher.end() == tokenStart) {
                found = matcher.find();
            }
            tokenEnd = found ? matcher.start() : text.length();
        }
    }
}
