int calls = 0;

int total([int] numbers) {
    calls = calls + 1;
    int sum = 0;
    while (!(isEmpty numbers)) {
        sum = sum + head numbers;
        numbers = tail numbers;
    }
    return sum;
}

[int] sorted([int] numbers) { return quicksort numbers; }
bool positive(int n) { return n > 0; }
int ratio(int a, int b) { return a / b; }
int callCount() { return calls; }
