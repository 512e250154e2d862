streams 2;
while (true) { print (consume 0, consume 1); }
