// What a comparison gives depends on what is wanted of it.
void number(int n) { System.out.println("number " n) }
void truth(boolean b) { System.out.println("truth " b) }
void either(boolean b) { System.out.println("either boolean " b) }
void either(int n) { System.out.println("either int " n) }

int a = 1, b = 2
number(a < b)
number(b < a)
truth(a < b < 3)
truth(a < b < 2)
either(a < b)
either(a < b < 3)
var plain = a < b
Object boxed = b < a
System.out.println(plain " " boxed)
double wide = a < b
System.out.println(wide + " " + (-(a < b)) + " " + max(a < b, 0))
int both = a < b && b < 5
int second = b < a || b < 7
int chosen = a == 1 ? a < 8 : 0
System.out.println(both " " second " " chosen)
System.out.println({ a < b, b < a })
int[] kept = { a < b, b < a }
System.out.println(kept)
System.out.println((a < b) == (b < 3))
System.out.println(a < b == b < 3)
System.out.println((a < b) < 3)
boolean flag = false
System.out.println(flag == (false \ true))
if (flag = 0 < a < 1) System.out.println("wrong")
flag |= a in {1}
System.out.println(flag)
Object o = "text"
if (o instanceof String s && s[0] == 't' && #s > 1) System.out.println(s)
if (!(o instanceof String t && t[9])) System.out.println("too short")
