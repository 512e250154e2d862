int smallest([int] xs) { 0 + min xs; }
print smallest (range 4 6);
print smallest [];
