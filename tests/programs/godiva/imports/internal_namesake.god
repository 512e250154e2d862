// The library has an internal class of this name too.
import parts.Text
System.out.println(Text.shout("hi"))
