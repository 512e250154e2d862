import java.util.*;

/** Signatures that match only once type arguments are filled in. */
public class Signatures {
    static class Bag<T> {
        final String made;

        Bag(T item) { made = "item"; }

        Bag(Bag<T> other) { made = "copy"; }

        Bag(Collection<? extends T> items) { made = "items"; }
    }

    interface Sink<T> { String take(T[] items); }

    abstract static class Relay<T, A> implements Sink<T> {
        public String take(A anything) { return "taken"; }
    }

    static class Joined<T> extends Relay<T, T[]> {}

    static class Left { static class Part {} }

    interface Right { interface Part {} }

    static class Namesakes extends Left.Part implements Right.Part {}

    static class Measure<N extends Number> {}

    static List<Measure<?>> loosen(List<Measure<? extends Number>> measures) { return measures; }

    public static void main(String[] args) {
        Bag<String> one = new Bag<>("s"), copy = new Bag<>(one), many = new Bag<>(List.of("a"));
        Sink<String> sink = new Joined<>();
        System.out.println(String.join(" ", one.made, copy.made, many.made, sink.take(args), new Joined<String>().take(args)));
        System.out.println((new Namesakes() instanceof Right.Part) + " " + loosen(List.of()));
    }
}
