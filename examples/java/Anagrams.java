import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;

/** Groups words by their letters: streams, collectors and inference. */
public class Anagrams {
    static final String WORDS = "stone listen notes enlist onset tinsel lemon melon tones silent cat inlets";

    static String letters(String word) {
        char[] letters = word.toCharArray();
        Arrays.sort(letters);
        return new String(letters);
    }

    public static void main(String[] args) {
        Arrays.stream(args.length > 0 ? args : WORDS.split(" "))
                .collect(groupingBy(Anagrams::letters, toCollection(TreeSet::new)))
                .values().stream()
                .filter(group -> group.size() > 1)
                .sorted(comparing(SortedSet<String>::size).reversed().thenComparing(SortedSet::first))
                .forEach(group -> System.out.println(group.size() + ": " + String.join(", ", group)));
    }
}
