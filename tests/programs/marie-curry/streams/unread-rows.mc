-- A row that is never needed is never judged, and declaring many streams costs nothing.
streams 1000000000000;
print consume 1;
