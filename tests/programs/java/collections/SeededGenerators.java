// Every way to draw from a seeded generator.
import java.util.*;
import java.util.random.RandomGenerator;

public class SeededGenerators {
    static void draw(RandomGenerator random) {
        System.out.println(random.nextInt() + " " + random.nextLong() + " " + random.nextBoolean());
        System.out.println(random.nextInt(10) + " " + random.nextInt(64) + " " + random.nextInt(1_500_000_000));
        System.out.println(random.nextInt(-5, 5) + " " + random.nextInt(0, 8));
        System.out.println(random.nextInt(-2 << 29, 3 << 29));
        System.out.println(random.nextLong(1000) + " " + random.nextLong(1L << 40) + " " + random.nextLong(-9, 9));
        System.out.println(random.nextFloat() + " " + random.nextFloat(3) + " " + random.nextFloat(1, 2));
        System.out.println(random.nextDouble() + " " + random.nextDouble(3) + " " + random.nextDouble(-1, 1));
        byte[] bytes = new byte[11];
        random.nextBytes(bytes);
        System.out.println(Arrays.toString(bytes));
        System.out.println(Arrays.toString(random.ints(6, 1, 7).toArray()) + random.ints(0, 16).limit(4).sum());
        System.out.println(Arrays.toString(random.longs(3, 0, 100).toArray()) + random.doubles(50).sum());
        System.out.println(random.ints().findFirst() + " " + random.doubles(2, 5, 6).max());
    }

    public static void main(String[] args) {
        Random random = new Random(42);
        draw(random);
        System.out.println(random.nextGaussian() + " " + random.nextGaussian() + " " + random.nextGaussian());
        SplittableRandom splittable = new SplittableRandom(7);
        draw(splittable);
        draw(splittable.split());
    }
}
