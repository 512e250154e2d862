# What a program has printed reaches a file or a pipe while it goes on computing, and before a signal ends it.
set -m  # Or the shell has its background jobs ignore SIGINT.
cat > Spin.java <<'JAVA'
public class Spin {
    public static void main(String[] args) throws Exception {
        for (int i = 1; i <= Integer.parseInt(args[0]); i++) System.out.println(i);
        new java.io.File("printed").mkdir();
        while (args.length != 0) {}
    }
}
JAVA
"$1" compile Spin.java || exit 1
await() { for _ in $(seq 6000); do "$@" && return; sleep 0.005; done; return 1; }

for lines in 1 500; do
    for signal in TERM INT HUP; do
        [ -n "$(trap -p $signal)" ] && continue  # It is ignored here, and so for the program.
        "$1" run Spin.mbc $lines > out.txt &
        await rmdir printed 2> /dev/null
        kill -$signal $!
        wait $! 2> /dev/null
        status=$?
        [ $status = $((128 + $(kill -l $signal))) ] || { echo "SIG$signal gives the status $status"; exit 1; }
        seq $lines | cmp - out.txt || { echo "output is lost on SIG$signal"; exit 1; }
    done
done

mkfifo pipe
"$1" run Spin.mbc 500 > pipe &
last=$(timeout 30 head -n 500 pipe | tail -n 1)
kill -KILL $!
[ "$last" = 500 ] || { echo "the pipe got only as far as '$last'"; exit 1; }
