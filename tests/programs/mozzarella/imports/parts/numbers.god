System.out.println("numbers runs first")
int calls = 0

int add(int a, int b) { calls++; return a + b }
int add(int a) { return add(a, 1) }
string describe(int n) { return "a number" }
string describe(string s) { return "a string" }
count() { return calls }
greet(string name) { System.out.println("hello, " + name) }
int even(int n) { if (n % 2 == 0) return n; fail }
int from(int n) { suspend n + @3 }
squares(int[] numbers) { return numbers * numbers }
long twice(long n) { return 2 * n }
bigint square(bigint n) { return n * n }
boolean isUpper(char c) { return Character.isUpperCase(c) }
int size(list items) { return #items }
string last_of(String[] words) { return words[words.length - 1] }

int ratio(int a, int b) {
    try { return a / b } catch (ArithmeticException e) { return -1 }
}
