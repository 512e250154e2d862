// When each stage of a stream runs, and how often.
import java.util.*;
import java.util.stream.*;

public class Laziness {
    static final StringBuilder log = new StringBuilder();

    static void note(Object event) {
        log.append(event).append(' ');
    }

    static void show(String name, Object result) {
        System.out.println(name + ": " + log + "-> " + result);
        log.setLength(0);
    }

    static Stream<Integer> source() {
        return Stream.of(3, 1, 4, 1, 5).peek(Laziness::note);
    }

    public static void main(String[] args) {
        show("findFirst", source().filter(n -> n > 3).findFirst());
        show("limit", source().limit(2).toList());
        show("limit 0", source().limit(0).toList());
        show("skip", source().skip(3).peek(n -> note("out")).toList());
        show("sorted", source().sorted().peek(n -> note("s" + n)).limit(2).toList());
        show("sized count", source().map(n -> n + 1).sorted().skip(1).limit(3).count());
        show("filtered count", source().filter(n -> true).count());
        show("distinct", source().distinct().peek(n -> note("d")).anyMatch(n -> n == 5));
        show("takeWhile", source().takeWhile(n -> n < 4).toList());
        show("dropWhile", source().dropWhile(n -> n < 4).toList());
        show("flatMap", source().flatMap(n -> Stream.generate(() -> n).peek(m -> note("in"))).limit(2).toList());
        show("closed parts", source().limit(2).flatMap(n -> Stream.of(n).onClose(() -> note("close"))).toList());
        show("concat", Stream.concat(source().limit(1), source()).limit(3).toList());
        show("iterate", Stream.iterate(1, n -> { note("f" + n); return 2 * n; }).limit(3).toList());
        show("bounded iterate", IntStream.iterate(1, n -> { note("t" + n); return n < 4; }, n -> 2 * n).sum());
        show("mapMulti", source().<Integer>mapMulti((n, out) -> { if (n > 1) out.accept(-n); }).toList());
        Iterator<Integer> cursor = source().map(n -> -n).iterator();
        show("iterator", cursor.hasNext() + " " + cursor.next() + " " + cursor.next());

        List<String> late = new ArrayList<>();
        Stream<String> stream = late.stream();
        late.add("added later");
        show("late binding", stream.toList());
        try {
            stream.count();
        } catch (IllegalStateException e) {
            show("reuse", e.getMessage());
        }
        try (IntStream closing = IntStream.of(1).onClose(() -> note("a")).map(n -> n).onClose(() -> note("b"))) {
            note(closing.sum());
        }
        show("close", "");
        show("edges", IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).boxed().toList() + " "
                + LongStream.rangeClosed(Long.MAX_VALUE - 1, Long.MAX_VALUE).boxed().toList() + " "
                + LongStream.range(5, 5).count());
    }
}
