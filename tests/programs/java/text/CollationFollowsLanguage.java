import java.text.Collator;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

public class CollationFollowsLanguage {
    public static void main(String[] args) throws ParseException {
        String text = "zebra Äpfel apple Apple côte coté cote côté Öl over"
                + " straße strasse co-op coop chata hrad ñu nube æble 10 9 Яблоко ıs is";
        List<String> words = new ArrayList<>(List.of(text.split(" ")));
        for (String language : "en fr sv es cs da tr ru".split(" ")) {
            words.sort(null);
            words.sort(Collator.getInstance(new Locale(language)));
            System.out.println(words);
        }
        Collator collator = Collator.getInstance(Locale.US);
        for (int strength = Collator.PRIMARY; strength <= Collator.IDENTICAL; strength++) {
            collator.setStrength(strength);
            System.out.println(collator.compare("resume", "résumé") + " " + collator.compare("a", "A") + " "
                    + collator.equals("a b", "ab") + " "
                    + Integer.signum(collator.getCollationKey("é").compareTo(collator.getCollationKey("f"))));
        }
        RuleBasedCollator own = new RuleBasedCollator("< c, C < b < a & b < ch");
        System.out.println(own.compare("ch", "a") + " " + own.compare("ch", "b") + " "
                + own.getCollationElementIterator("C").next());
    }
}
