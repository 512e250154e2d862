import "parts/exported.mc"
System.out.println(add(1, 2))
System.out.println(calls())
System.out.println(greet("é𝄞", "!"))
System.out.println(parity({1, 2}))
System.out.println(big())
System.out.println(add(big(), -1))
System.out.println(flip(true))
hello()
try { first({}) } catch (Exception e) { System.out.println(e.getMessage()) }
try { ratio({1, 0}) } catch (Exception e) { System.out.println(e.getMessage()) }
try { add("a", 0) } catch (Exception e) { System.out.println(e.getMessage()) }
try { next() } catch (Exception e) { System.out.println(e.getMessage()) }
try { unset(1) } catch (Exception e) { System.out.println(e.getMessage()) }
