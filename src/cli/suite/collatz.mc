-- Calls and integer arithmetic: the longest Collatz chain that starts below a limit.
int steps(int n, int taken) {
    if (n == 1) { return taken; }
    if (n % 2 == 0) { return steps (n / 2) (taken + 1); }
    return steps (3 * n + 1) (taken + 1);
}

int longest = 0;
int start = 1;
while (start < 60000) {
    int taken = steps start 0;
    if (taken > longest) { longest = taken; }
    start = start + 1;
}
print longest;
