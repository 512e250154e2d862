void order([char] a, [char] b) { print (a < b) cons (a <= b) cons (a == b) cons (a != b) cons (a >= b) cons (a > b) cons []; }
order "" "";
order "" "a";
order "ab" "a";
order "ab" "b";
order "𝄞" "～";
print (1, (2, 'a')) < (1, (2, 'b'));
print ("b" cons []) > ("a" cons "z" cons []);
print (-9223372036854775807, 0) < (9223372036854775807, 0);
print (true, ()) cons [] == (true, ()) cons [];
print (false, void) != (true, void);
print [] == [];
print ([], 1) < ([], 2);
