// The most frequent words of the input.
import java.util.Scanner

table counts[] = 0
Scanner input = new Scanner(System.in)
while input.hasNextLine() {
    scan (input.nextLine()) {
        [A-Za-z]+ ('[a-z]+)? : { counts[substring.toLowerCase()] += 1 }
    }
}

while (int rank = 1 + @3) {
    int most = >?counts
    string word
    if ((word = @counts.keys()) && counts[word] == most) {
        System.out.println(rank ". " word " (" most ")")
        counts - word
    }
}
