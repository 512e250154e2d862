# At a terminal System.console() reads a password without showing it, and then shows what is typed again.
command -v script >/dev/null || { echo "this needs script"; exit 77; }
cat > Ask.java <<'J'
public class Ask {
    public static void main(String[] args) {
        int length = System.console().readPassword("password?%n").length;
        System.console().printf("%s has %d%n", System.console().readLine("name?%n"), length);
    }
}
J
coproc script -qec "'$1' run Ask.java" /dev/null
exec 3<&"${COPROC[0]}"
while read -r -t 60 line <&3; do
    line=${line%$'\r'}
    seen="$seen|$line"
    case $line in
        'password?') echo secret >&"${COPROC[1]}" ;;
        'name?') echo ann >&"${COPROC[1]}" ;;
    esac
done
echo "$seen"
[ "$seen" = '|password?||name?|ann|ann has 6' ]
