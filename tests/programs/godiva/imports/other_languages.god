import "parts/series.mc"
import "parts/rules.mozz"

int[] numbers = {3, 1, 2}
int sum = total(numbers)
list inOrder = sorted({ @numbers * 2 })
System.out.println(sum " " inOrder " " callCount() + " " + { positive(1 \ -1) })
System.out.println({ @sorted(numbers) })
System.out.println(greet("you") " " square(1 << 20) " " square(1b << 40) " " pair(true, 'c') " " nothing())

void attempt(Runnable action) {
    try { action.run() } catch (RuntimeException e) { System.out.println(e.getClass().getSimpleName()) }
}
attempt(() -> ratio(1, 0))
attempt(() -> total("text"))
attempt(() -> share(1, 0))
attempt(() -> square(2.5))
