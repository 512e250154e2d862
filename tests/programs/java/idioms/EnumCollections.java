// Enums and records in collections and streams.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class EnumCollections {
    enum Suit {
        CLUBS("♣"),
        DIAMONDS("♦"),
        HEARTS("♥"),
        SPADES("♠");

        final String sym;

        Suit(String s) {
            sym = s;
        }

        private static final Map<String, Suit> BY = new HashMap<>();

        static {
            for (Suit s : values()) BY.put(s.sym, s);
        }

        static final Map<Character, Suit> INIT = Stream.of(values()).collect(
            Collectors.toMap(s -> s.name().charAt(0), Function.identity())
        );
    }

    enum Rank {
        TWO,
        THREE,
        FOUR,
        FIVE,
        SIX,
        SEVEN,
        EIGHT,
        NINE,
        TEN,
        JACK,
        QUEEN,
        KING,
        ACE;

        @Override
        public String toString() {
            return name().charAt(0) + name().substring(1).toLowerCase();
        }
    }

    enum Op implements IntBinaryOperator {
        ADD("+") {
            public int applyAsInt(int a, int b) {
                return a + b;
            }
        },
        MUL("*") {
            public int applyAsInt(int a, int b) {
                return a * b;
            }
        };

        Op(String s) {}
    }

    enum Fn {
        SQ(x -> x * x),
        RT(Math::sqrt);

        final DoubleUnaryOperator f;

        Fn(DoubleUnaryOperator f) {
            this.f = f;
        }
    }

    record Card(Rank rank, Suit suit) implements Comparable<Card> {
        private static final Comparator<Card> ORDER = Comparator.comparing(Card::rank).thenComparing(
            Card::suit,
            Comparator.reverseOrder()
        );
        Card {
            Objects.requireNonNull(rank, "rank");
        }
        public int compareTo(Card o) {
            return ORDER.compare(this, o);
        }
        public String toString() {
            return rank + suit.sym;
        }
    }

    static <E extends Enum<E>> E next(E e) {
        E[] all = e.getDeclaringClass().getEnumConstants();
        return all[(e.ordinal() + 1) % all.length];
    }

    static <T extends Enum<T> & IntBinaryOperator> void all(Class<T> c) {
        for (T t : c.getEnumConstants()) System.out.println(t + " " + IntStream.rangeClosed(1, 5).reduce(t).getAsInt());
    }

    public static void main(String[] args) {
        List<Card> deck = Arrays.stream(Suit.values())
            .flatMap(s -> EnumSet.allOf(Rank.class).stream().map(r -> new Card(r, s)))
            .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(deck, new Random(2024));
        for (int i = 0; i < 3; i++) {
            List<Card> v = deck.subList(0, 7);
            var hand = new TreeSet<>(v);
            v.clear();
            var by = hand
                .stream()
                .collect(
                    Collectors.groupingBy(
                        Card::suit,
                        () -> new EnumMap<>(Suit.class),
                        Collectors.mapping(Card::rank, Collectors.toCollection(() -> EnumSet.noneOf(Rank.class)))
                    )
                );
            System.out.println(hand.descendingSet() + " " + by);
        }
        System.out.println(
            deck.size() +
            " " +
            Suit.BY.get("♥") +
            Suit.INIT +
            next(Op.MUL) +
            Enum.valueOf(Rank.class, "ACE") +
            Fn.RT.f.andThen(Fn.SQ.f).applyAsDouble(2)
        );
        all(Op.class);
        try {
            new Card(null, null);
        } catch (NullPointerException e) {
            System.out.println(e.getMessage());
        }
        try {
            Suit.valueOf("X");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
