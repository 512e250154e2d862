print (minimum 3 (-4), (maximum 3 (-4), (abs (-4), abs 4)));
print join ("a" cons "" cons "bc" cons []) ", ";
print (join [] ",", join ("" cons "" cons []) ",");
print joinInt (range (-1) 3) "\t";
print joinInt (range 0 3000) "" == join (joinInt (range 0 3000) "" cons []) "-";
