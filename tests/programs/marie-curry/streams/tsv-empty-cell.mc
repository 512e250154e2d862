-- An empty cell between tabs stops the program, as one between commas does.
streams 2;
while (true) { print (consume 0, consume 1); }
