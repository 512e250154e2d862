import java.util.List;

public class Trace {
    static class Holder {
        int value = fail();
    }

    static int fail() {
        throw new IllegalStateException("deep");
    }

    public static void main(String[] args) {
        System.out.println("before");
        List.of(1).forEach(n -> new Runnable() {
            public void run() {
                new Holder();
            }
        }.run());
    }
}
