-- `hasMore` reads as `consume` does, throws as it does, and takes nothing.
try { hasMore 0; } catch (StreamsNotInitialisedException) { print "not opened"; }
streams 2;
try { hasMore 2; } catch (NotExistingStreamConsumption) { print "no such stream"; }
print (hasMore 1, hasMore 1);
while (hasMore 1) { print consume 1; }
print (hasMore 0, hasMore 1);
int -> bool isLeft = hasMore;
while (isLeft 0) { print consume 0; }
print !hasMore 0;
print consume 0;
print "unseen";
