// SEND + MORE = MONEY, as one expression that backtracks until it holds.
set unused = { @10 }

// Holds a digit while it is suspended, and gives it back when it is resumed.
int digit() {
    while (int d = @unused) {
        unused -= d
        suspend d
        unused <- d
    }
}

int number(int... digits) {
    int value
    for (int d : digits) value = 10 * value + d
    return value
}

int s, e, n, d, m, o, r, y
if ((d = @digit()) && (e = @digit()) && (y = @digit()) == (d + e) % 10
        && (n = @digit()) && (r = @digit()) && (number(n, d) + number(r, e)) % 100 == number(e, y)
        && (m = 0 < @digit()) && (o = @digit()) && (s = 0 < @digit())
        && number(s, e, n, d) + number(m, o, r, e) == number(m, o, n, e, y)) {
    System.out.println(number(s, e, n, d) " + " number(m, o, r, e) " = " number(m, o, n, e, y))
}
