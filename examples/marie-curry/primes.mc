-- Lists, lambdas and the prelude: the primes below 60, and the twins among them.
[int] sieve([int] candidates) {
    if (isEmpty candidates) { return []; }
    int prime = head candidates;
    return prime cons sieve (filterInt candidates \(int n) -> { n % prime != 0; });
}

[(int, int)] twins([(int, int)] neighbours) {
    if (isEmpty neighbours) { return []; }
    (int, int) pair = head neighbours;
    if (snd pair - fst pair == 2) { return pair cons twins (tail neighbours); }
    return twins (tail neighbours);
}

[int] primes = sieve (range 2 60);
print primes;
print twins (zip primes (tail primes));
