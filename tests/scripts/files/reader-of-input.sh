# A reader of standard input honours a byte-order mark, and answers each line of a dialogue without waiting for more.
cat > Echo.java <<'J'
import java.io.*;
public class Echo {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(new BufferedInputStream(System.in)));
        for (String line; (line = in.readLine()) != null;) System.out.println("<" + line + ">");
    }
}
J
[ "$(printf '\357\273\277é\r\n' | "$1" run Echo.java)" = '<é>' ] || exit 1
[ "$(printf '\377\376\351\0\n\0' | "$1" run Echo.java)" = '<é>' ] || exit 1
coproc "$1" run Echo.java
for word in one two; do
    echo "$word" >&"${COPROC[1]}"
    read -r -t 60 answer <&"${COPROC[0]}"
    [ "$answer" = "<$word>" ] || exit 1
done
