void attempt(() -> void action) {
    try { action (); print "nothing"; }
    catch (NullPointerException) { print "null"; }
    catch (StreamsNotInitialisedException) { print "not initialised"; }
    catch (NotExistingStreamConsumption) { print "no such stream"; }
    catch (ListEmptyException) { print "empty"; }
    catch (DivideByZeroException) { print "zero"; }
    catch (TrapException) { print "trap"; }
    catch (TrapException) { print "the first clause wins"; }
}
attempt \() -> { throw NullPointerException; };
attempt \() -> { throw StreamsNotInitialisedException; };
attempt \() -> { throw NotExistingStreamConsumptionException; };
attempt \() -> { throw ListEmptyException; };
attempt \() -> { throw DivideByZeroException; };
attempt \() -> { throw TrapException; };
attempt \() -> { (int, int) p; print fst p; };
attempt \() -> { head []; void; };
attempt \() -> { print (head []) 1; };
attempt \() -> { print consume 0; };
attempt \() -> { streams 1 + 1; print consume 2; };
attempt \() -> { print consume -1; };
attempt \() -> { try { throw TrapException; } catch (TrapException) { print 1 / 0; } catch (DivideByZeroException) {} };

int half;
int steps = 0;
try { steps = 1; half = 1 / (steps - 1); steps = 2; } catch (DivideByZeroException) { print steps; }
attempt \() -> { print half; };
