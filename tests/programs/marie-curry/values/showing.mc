-- `show` gives what `print` writes, for every type.
print show (-9223372036854775808) == "-9223372036854775808";
print (show true, (show 'é', (show (), show void)));
print show ("ab" cons "" cons [], (1 cons 2 cons []) cons [] cons []);
print (show [] == "", show "text" == "text");
print show sum;
print concat (show head (7 cons [])) (show sum (range 1 5));
(int, int) -> [char] describe = show;
print describe (1, 2);

-- Both names can be shadowed.
int show(int n) { n + 1; }
int hasMore = 3;
print show hasMore;
