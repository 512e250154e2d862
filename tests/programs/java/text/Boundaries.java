import java.text.BreakIterator;
import java.util.*;

// Words, lines and sentences in texts with amounts and without spaces.
public class Boundaries {
    static void split(BreakIterator breaks, String text) {
        breaks.setText(text);
        for (int start = breaks.first(), end; (end = breaks.next()) != BreakIterator.DONE; start = end) {
            System.out.print(text.substring(start, end) + "|");
        }
        System.out.println();
    }

    public static void main(String[] args) {
        split(BreakIterator.getWordInstance(), "Pay $3,000.50 or 12% of #7, not $ 5.");
        split(BreakIterator.getWordInstance(), "日本語のテストですabc。");
        split(BreakIterator.getLineInstance(), "well-known 日本語、「本」です。 end");
        split(BreakIterator.getSentenceInstance(), "今日は。元気？Yes. 好。");
        System.out.println(String.format(new Locale("tr"), "%E %S", Double.NEGATIVE_INFINITY, "i"));
    }
}
