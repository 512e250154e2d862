# A signal still ends a program whose output nobody reads.
echo 'public class Flood { public static void main(String[] a) { for (;;) System.out.println("line"); } }' > Flood.java
mkfifo pipe
"$1" run Flood.java > pipe &
exec 3< pipe
head -c 100000 <&3 > /dev/null
kill -TERM $!
wait $!
[ $? = 143 ]
