import java.util.*;
import java.util.stream.*;

// What mapMulti gives goes through the later stages at once.
public class PushedElements {
    static Stream<StringBuilder> prefixes(String... words) {
        return Stream.of(words).mapMulti((word, sink) -> {
            StringBuilder prefix = new StringBuilder();
            for (char c : word.toCharArray()) {
                sink.accept(prefix.append(c));
            }
        });
    }

    static Stream<String> texts() {
        return prefixes("abc", "", "de").map(StringBuilder::toString);
    }

    public static void main(String[] args) {
        prefixes("abc", "de").forEach(System.out::println);
        System.out.println(prefixes("abc").collect(Collectors.joining(",")));
        System.out.println(prefixes("abc").anyMatch(prefix -> prefix.length() == 2));
        System.out.println(prefixes("abc").reduce(0, (sum, prefix) -> sum + prefix.length(), Integer::sum));
        System.out.println(texts().skip(1).limit(3).toList() + " " + texts().limit(0).toList() + " " + texts().count());
        System.out.println(texts().takeWhile(text -> text.length() < 3).toList());
        System.out.println(texts().dropWhile(text -> text.length() < 3).toList());
        System.out.println(texts().sorted(Comparator.reverseOrder()).map(String::toUpperCase).toList());
        System.out.println(texts().flatMap(text -> Stream.of(text, "-")).toList());
        System.out.println(Stream.of(1, 2).flatMap(n -> texts().limit(n)).toList());
        System.out.println(Stream.concat(texts(), texts().limit(1)).toList() + " " + texts().findFirst());
        for (Iterator<String> cursor = texts().iterator(); cursor.hasNext(); ) {
            System.out.print(cursor.next() + " ");
        }
        System.out.println(prefixes("xy").mapMultiToInt((prefix, sink) -> prefix.chars().forEach(sink)).sum());
        IntStream.iterate(1, n -> n + 1).mapMulti((n, sink) -> {
            for (int i = 0; i < n; i++) {
                System.out.print("<" + n + ">");
                sink.accept(n);
            }
        }).limit(4).forEach(System.out::print);
        System.out.println();
    }
}
