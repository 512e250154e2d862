char never;
print "before";
print never;
