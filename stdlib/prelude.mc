-- The prelude: in scope in every Marie Curry program, which may shadow any of its names.
--
-- The list comes first in every call. Nothing here uses stack in proportion to a list's length: a call in tail
-- position is a jump, and so is a function's call of itself to the right of `cons`.

-- Making and cutting lists

-- From `from` up to, but without, `to`.
[int] range(int from, int to) {
    if (from >= to) { return []; }
    return from cons range (from + 1) to;
}

[int] concatInt([int] front, [int] back) {
    if (isEmpty front) { return back; }
    return head front cons concatInt (tail front) back;
}

[int] take([int] list, int count) {
    if (count <= 0 || isEmpty list) { return []; }
    return head list cons take (tail list) (count - 1);
}

[int] drop([int] list, int count) {
    if (count <= 0 || isEmpty list) { return list; }
    return drop (tail list) (count - 1);
}

[int] reverse([int] list) {
    [int] reversed = [];
    while (!isEmpty list) {
        reversed = head list cons reversed;
        list = tail list;
    }
    return reversed;
}

-- As long as the shorter list.
[(int, int)] zip([int] left, [int] right) {
    if (isEmpty left || isEmpty right) { return []; }
    return (head left, head right) cons zip (tail left) (tail right);
}

-- Applying a function to each element, from the first to the last

[int] mapInt([int] list, int -> int change) {
    if (isEmpty list) { return []; }
    return change (head list) cons mapInt (tail list) change;
}

[int] filterInt([int] list, int -> bool keep) {
    if (isEmpty list) { return []; }
    int element = head list;
    if (keep element) { return element cons filterInt (tail list) keep; }
    return filterInt (tail list) keep;
}

() forEachInt([int] list, int -> () visit) {
    if (isEmpty list) { return (); }
    visit (head list);
    return forEachInt (tail list) visit;
}

-- Reducing a list to a number

-- `combine` gets the result so far, then an element.
int foldLeft([int] list, int result, int -> int -> int combine) {
    if (isEmpty list) { return result; }
    return foldLeft (tail list) (combine result (head list)) combine;
}

-- From the last element to the first. `combine` gets an element, then the result so far.
int foldRight([int] list, int result, int -> int -> int combine) {
    return foldLeft (reverse list) result (\(int soFar, int element) -> { combine element soFar; });
}

int length([int] list) {
    int count = 0;
    while (!isEmpty list) {
        count = count + 1;
        list = tail list;
    }
    return count;
}

int sum([int] list) {
    int total = 0;
    while (!isEmpty list) {
        total = total + head list;
        list = tail list;
    }
    return total;
}

-- This and `max` throw ListEmptyException for the empty list.
int min([int] list) {
    int least = head list;
    while (!isEmpty list) {
        if (head list < least) { least = head list; }
        list = tail list;
    }
    return least;
}

int max([int] list) {
    int greatest = head list;
    while (!isEmpty list) {
        if (head list > greatest) { greatest = head list; }
        list = tail list;
    }
    return greatest;
}

-- Single numbers

int minimum(int a, int b) { if (a < b) { a; } else { b; } }
int maximum(int a, int b) { if (a > b) { a; } else { b; } }

-- The most negative `int` has no opposite, and stays as it is.
int abs(int number) { if (number < 0) { -number; } else { number; } }

-- Sorting

-- These two are named for what `filterInt list (smaller pivot)` keeps, give or take the pivot itself.
bool smaller(int pivot, int element) { return pivot >= element; }
bool greaterOrEqual(int pivot, int element) { return pivot < element; }

-- Ascending. Pivots are taken from scattered places and their equals are set aside, so that neither sorted input nor
-- repeated values make it slow.
[int] quicksort([int] list) {
    [int] sortOnto([int] part, int count, [int] sorted, int seed) {
        if (count == 0) { return sorted; }
        if (count == 1) { return head part cons sorted; }
        int pivot = head part;
        if (count > 16) {
            seed = seed * 48271 % 2147483647;
            pivot = head drop part (seed % count);
        }
        [int] below = [];
        [int] above = [];
        int belowCount = 0;
        int aboveCount = 0;
        while (!isEmpty part) {
            int element = head part;
            if (element < pivot) {
                below = element cons below;
                belowCount = belowCount + 1;
            } else if (element > pivot) {
                above = element cons above;
                aboveCount = aboveCount + 1;
            }
            part = tail part;
        }
        sorted = sortOnto above aboveCount sorted seed;
        while (count > belowCount + aboveCount) {
            sorted = pivot cons sorted;
            count = count - 1;
        }
        return sortOnto below belowCount sorted (seed + 1);
    }
    return sortOnto list (length list) [] 1234567;
}

-- Strings

[char] concat([char] front, [char] back) {
    if (isEmpty front) { return back; }
    return head front cons concat (tail front) back;
}

-- With `separator` between each two.
[char] join([[char]] texts, [char] separator) {
    [char] joinAfter([char] front, [[char]] rest, bool isSeparator) {
        if (!isEmpty front) { return head front cons joinAfter (tail front) rest isSeparator; }
        if (isEmpty rest) { return []; }
        if (isSeparator) { return joinAfter (head rest) (tail rest) false; }
        return joinAfter separator rest true;
    }
    return joinAfter [] texts true;
}

[char] joinInt([int] numbers, [char] separator) {
    [[char]] showAll([int] list) {
        if (isEmpty list) { return []; }
        return show (head list) cons showAll (tail list);
    }
    return join (showAll numbers) separator;
}

() forEachChar([char] text, char -> () visit) {
    if (isEmpty text) { return (); }
    visit (head text);
    return forEachChar (tail text) visit;
}

-- Printing, as functions that `forEachInt` and `forEachChar` can take

() printInt(int number) {
    print number;
    return ();
}

() printChar(char character) {
    print character;
    return ();
}
