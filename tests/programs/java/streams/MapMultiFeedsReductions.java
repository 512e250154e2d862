import java.util.stream.*;

// Reductions and matches see each value while mapMulti's function is still running.
public class MapMultiFeedsReductions {
    static IntStream digits() {
        return IntStream.of(1, 3).mapMulti((first, out) -> {
            for (int digit = first; digit < first + 2; digit++) {
                System.out.print(">" + digit);
                out.accept(digit);
            }
        });
    }

    static <T> T seen(T value) {
        System.out.print("=" + value + " ");
        return value;
    }

    public static void main(String[] args) {
        System.out.println(digits().reduce((a, b) -> seen(a + b)));
        System.out.println(digits().reduce(5, (a, b) -> seen(a * b)));
        System.out.println(digits().anyMatch(x -> seen(x) == 3));
        StringBuilder all = digits().collect(StringBuilder::new, (text, x) -> text.append(seen(x)), (a, b) -> {});
        System.out.println(all);
        System.out.println(digits().asLongStream().reduce((a, b) -> seen(a - b)));
        System.out.println(digits().asLongStream().allMatch(x -> seen(x) < 2));
        System.out.println(digits().asDoubleStream().reduce(1, (a, b) -> seen(a / b)));
        System.out.println(digits().asDoubleStream().max());
        System.out.println(digits().boxed().max((a, b) -> seen(a - b)));
        System.out.println(digits().filter(x -> x > 9).boxed().reduce(Integer::sum));
    }
}
