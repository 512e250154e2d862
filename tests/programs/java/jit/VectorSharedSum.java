// Two variables that carry the same sum are not two independent reductions.
public class VectorSharedSum {
    static long grow(long previous, long current, int rounds) {
        for (int i = 0; i < rounds; i++) { current += previous; previous = current; }
        return current;
    }

    public static void main(String[] args) {
        int wrong = 0;
        for (int i = 0; i < 200000; i++) if (grow(1, 1, 40) != 1L << 40) wrong++;
        System.out.println(wrong);
    }
}
