bool ascends([int] xs) { if (isEmpty xs || isEmpty tail xs) { true; } else if (head xs > head tail xs) { false; } else { ascends (tail xs); } }
int digest([int] xs) { sum (mapInt xs \(int n) -> { n * n * n + n; }); }
void check([int] xs) {
    [int] sorted = quicksort xs;
    print (length sorted, ascends sorted && digest sorted == digest xs);
}
[int] up = range 0 300;
check [];
check (range 0 1);
check up;
check (reverse up);
check (mapInt up \(int n) -> { 5; });
check (mapInt up \(int n) -> { n * 7919 % 31 - 15; });
check (mapInt up \(int n) -> { n * 6364136223846793005; });
