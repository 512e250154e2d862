-- The average of the last four readings, for as long as readings come.
--     seq 100 | mvm run moving_average.mc
streams 1;
int WINDOW = 4;
[int] recent = [];
while (true) {
    recent = take (consume 0 cons recent) WINDOW;
    print sum recent / length recent;
}
