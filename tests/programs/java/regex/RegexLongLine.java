import java.util.regex.*;

// A simple loop needs no memory for each character that it takes.
public class RegexLongLine {
    public static void main(String[] args) {
        String text = "ab ".repeat(400000) + "\n";
        for (String pattern : new String[] {"(?m)^.*$", "^[ab ]*$"}) {
            Matcher m = Pattern.compile(pattern).matcher(text);
            System.out.println(m.find() + " " + m.end());
        }
    }
}
