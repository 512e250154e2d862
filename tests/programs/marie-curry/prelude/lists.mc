[int] xs = 4 cons -1 cons 7 cons 4 cons [];
print (range 2 5, range 5 2);
print (take xs 2, (take xs 9, take xs (-1)));
print (drop xs 3, (drop xs 9, drop xs 0));
print (reverse xs, concatInt xs xs);
print (zip xs (range 0 2), zip [] xs);
print length xs cons sum xs cons min xs cons max xs cons length [] cons sum [] cons [];
print foldLeft (range 1 4) 9 \(int soFar, int n) -> { soFar * 10 + n; };
print foldRight (range 1 4) 9 \(int n, int soFar) -> { soFar * 10 + n; };
print mapInt (range 1 3) \(int n) -> { print n; -n; };
print (filterInt xs (smaller 4), filterInt xs (greaterOrEqual 4));
print forEachInt (take xs 1) printInt;
print forEachChar (concat "a" "b") printChar;
-- A program's own names do not disturb the prelude.
int length([int] list) { -1; }
print quicksort xs;
