import java.util.stream.*;

// flatMap closes a stream that it has opened even if the rest of it is not wanted.
public class InnerStreamsAreClosed {
    static Stream<Integer> part(int first) {
        return Stream.of(first, first + 1, first + 2).onClose(() -> System.out.print("closed" + first + " "));
    }

    static Stream<Integer> all() {
        return Stream.of(10, 20, 30).flatMap(first -> part(first));
    }

    public static void main(String[] args) {
        System.out.println(all().findFirst());
        System.out.println(all().anyMatch(x -> x == 21));
        System.out.println(all().limit(4).toList());
        System.out.println(all().limit(3).toList());
        System.out.println(all().takeWhile(x -> x < 21).count());
        System.out.println(all().mapToInt(x -> x).allMatch(x -> x < 11));
        System.out.println(all().mapToLong(x -> x).skip(3).findAny());
        System.out.println(all().mapToDouble(x -> x).takeWhile(x -> x < 11).sum());
        System.out.println(all().flatMap(x -> part(x * 10)).filter(x -> x > 110).findFirst());
        System.out.println(all().limit(2).flatMap(x -> part(x * 10)).toList());
        System.out.println(Stream.of(1, 2).flatMap(x -> all()).findFirst());
        System.out.println(Stream.of(1, 2).flatMap(x -> all().limit(1)).toList());
        System.out.println(all().<Integer>mapMulti((x, out) -> out.accept(-x)).limit(4).toList());
        System.out.println(all().<Integer>mapMulti((x, out) -> out.accept(-x)).anyMatch(x -> x == -11));
    }
}
