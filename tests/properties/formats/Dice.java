import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Seeded choices, and a log in ASCII of what each trial gave. */
final class Dice {
    private static final String[] LOCALES = {"en-US", "en-US", "en-US", "en-GB", "de-DE", "de-CH", "fr-FR", "es-MX",
            "pt-BR", "ru-RU", "ja-JP", "tr-TR", "ar-EG", "sv-SE", "pl", "zh-TW", "en-IN", "und"};
    private static final String[] ZONES = {"UTC", "America/New_York", "Europe/Berlin", "Australia/Sydney",
            "Asia/Kolkata", "America/Sao_Paulo", "Europe/London", "GMT-03:30"};

    private final Random random;

    private Dice(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** The arguments are the first seed and the end of the range. */
    static void run(String[] seeds, Consumer<Dice> trial) {
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        for (long seed = Long.parseLong(seeds[0]); seed < Long.parseLong(seeds[1]); seed++) {
            System.out.println("seed " + seed);
            trial.accept(new Dice(seed));
        }
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    boolean oneIn(int count) {
        return below(count) == 0;
    }

    @SafeVarargs
    final <V> V pick(V... choices) {
        return choices[below(choices.length)];
    }

    String word(String words) {
        return pick(words.split(" ")).replace('_', ' ');
    }

    String repeat(int most, Supplier<String> piece) {
        StringBuilder text = new StringBuilder();
        for (int count = below(most + 1); count > 0; count--) {
            text.append(piece.get());
        }
        return text.toString();
    }

    Locale locale() {
        return Locale.forLanguageTag(pick(LOCALES));
    }

    String zone() {
        return pick(ZONES);
    }

    /** Mostly of recent decades, and often at the turn of a year or of the clocks. */
    long millis() {
        long near = pick(1_609_459_200_000L, 1_615_705_200_000L, 1_635_642_000_000L, 1_709_164_800_000L,
                1_636_264_800_000L);
        long spread = pick(7_200_000L, 600_000_000L, 40_000_000_000L, 900_000_000_000L);
        long step = pick(1, 1000, 1_800_000);
        return (near + random.nextLong() % spread) / step * step;
    }

    double real() {
        if (oneIn(4)) {
            return pick(0.0, -0.0, 0.5, 1.5, 2.5, 0.125, 1.005, 999.9995, 0.05, 1e15, 1e-7, Double.NaN,
                    Double.NEGATIVE_INFINITY);
        }
        return (below(2_000_001) - 500_000) / Math.pow(10, below(10));
    }

    long whole() {
        return oneIn(8) ? pick(0L, 999_999L, Long.MIN_VALUE, Long.MAX_VALUE) : random.nextLong() >> below(64);
    }

    /** The text with one small change. */
    String damage(String text) {
        int at = below(text.length() + 1);
        return text.substring(0, at) + (oneIn(4) ? "" : word("0 1 2 3 6 9 - + _ , . : x"))
                + text.substring(Math.min(text.length(), at + below(2)));
    }

    /** Null if it threw. */
    static <V> V log(String label, Callable<V> action) {
        return log(label, action, String::valueOf);
    }

    static <V> V log(String label, Callable<V> action, Function<V, String> describe) {
        V result = null;
        String outcome;
        try {
            result = action.call();
            outcome = describe.apply(result);
        } catch (Exception e) {
            outcome = e.getClass().getSimpleName();
        }
        StringBuilder line = new StringBuilder();
        for (char c : (label + " -> " + outcome).toCharArray()) {
            line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
        }
        System.out.println(line);
        return result;
    }
}
