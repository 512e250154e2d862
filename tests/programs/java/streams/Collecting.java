// Each collector, and the reductions of primitive streams.
import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.stream.*;

public class Collecting {
    record Planet(String name, String kind, int moons, double mass) {}

    static Stream<Planet> planets() {
        return Stream.of(new Planet("Mercury", "rock", 0, 0.055), new Planet("Earth", "rock", 1, 1),
                new Planet("Mars", "rock", 2, 0.107), new Planet("Jupiter", "gas", 95, 317.8),
                new Planet("Saturn", "gas", 146, 95.2), new Planet("Neptune", "ice", 16, 17.1));
    }

    static void show(Object result) {
        System.out.println(result);
    }

    public static void main(String[] args) {
        show(planets().map(Planet::name).collect(toSet()));
        show(planets().map(Planet::name).collect(joining(", ", "<", ">")));
        show(planets().collect(groupingBy(Planet::kind, counting())));
        show(planets().collect(groupingBy(Planet::kind, TreeMap::new, mapping(Planet::name, toList()))));
        show(planets().collect(groupingBy(p -> p.name().length(), averagingDouble(Planet::mass))));
        show(planets().collect(groupingBy(Planet::kind, filtering(p -> p.moons() > 20, counting()))));
        show(planets().collect(groupingBy(Planet::kind,
                collectingAndThen(maxBy(Comparator.comparingInt(Planet::moons)), p -> p.get().name()))));
        show(planets().collect(groupingBy(Planet::kind,
                flatMapping(p -> p.name().chars().mapToObj(c -> (char) c), toCollection(TreeSet::new)))));
        show(planets().collect(partitioningBy(p -> p.mass() > 1000, summingInt(Planet::moons))));
        show(planets().collect(toMap(Planet::name, Planet::moons)));
        show(planets().collect(toMap(Planet::kind, Planet::moons, Integer::sum, LinkedHashMap::new)));
        show(planets().collect(groupingByConcurrent(Planet::kind, averagingInt(Planet::moons))));
        show(planets().collect(summarizingDouble(Planet::mass)));
        show(planets().collect(summarizingLong(Planet::moons)));
        show(planets().collect(reducing("", Planet::kind, String::concat)));
        String mean = planets().collect(teeing(summingDouble(Planet::mass), counting(), (sum, n) -> sum + "/" + n));
        System.out.println(mean);
        Collector<Planet, StringBuilder, String> initials = Collector.of(StringBuilder::new,
                (text, p) -> text.append(p.name().charAt(0)), StringBuilder::append, StringBuilder::toString);
        show(planets().collect(initials) + " " + initials.characteristics());
        try {
            planets().collect(toMap(Planet::kind, Planet::name));
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }

        long bits = 0;
        for (int n = 1; n < 200; n++) {
            double sum = IntStream.rangeClosed(1, n).mapToDouble(i -> (i % 3 == 0 ? -1e3 : 0.1) / i).sum();
            bits = 31 * bits + Double.doubleToLongBits(sum);
        }
        System.out.println(bits + " " + DoubleStream.of(1e308, 1e308, 1).sum() + " " + DoubleStream.empty().average());
        System.out.println(IntStream.empty().summaryStatistics() + " " + IntStream.of(3, 1, 3).distinct().average());
        System.out.println(LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b) + " " + LongStream.of(4, 2).min());
        System.out.println(Arrays.toString(planets().map(Planet::name).sorted().toArray(String[]::new)));
        System.out.println(IntStream.builder().add(2).add(1).build().sorted().asDoubleStream().boxed().toList());
        Iterable<Integer> iterable = List.of(1, 2, 3);
        System.out.println(StreamSupport.stream(iterable.spliterator(), false).reduce(Integer::sum));
        System.out.println(Optional.of("x").map(String::length).filter(n -> n > 1).or(() -> Optional.of(0)));
    }
}
