-- Column 0 is never read, so its text does not matter.
streams 2;
while (true) { print consume 1; }
