# `import model.*` finds the public structs and unions of a file, and they win over `java.util` and `java.lang`.
set -e
mkdir model
cat > model/Model.mocca <<'END'
package model;
public struct Item(String name);
public union Pay { cash(int cents); free(); }
public struct Stack(int height);
public struct Process(int id);
END
echo 'public struct Queue(int length);' > Own.mocca
cat > Main.mocca <<'END'
import model.*;
public class Main {
    public static void main(String[] args) {
        System.out.println(List.of(new Item("a"), Pay.cash(1), new Stack(2), new Queue(3), new Process(4)));
    }
}
END
expected='[Item(a), Pay.cash(1), Stack(2), Queue(3), Process(4)]'
[ "$("$1" run Main.mocca)" = "$expected" ]

command -v javac >/dev/null || { echo 'there is no javac'; exit 77; }
"$1" emit Main.mocca Own.mocca model/Model.mocca -o gen
javac -J-XX:TieredStopAtLevel=1 -d classes $(find gen -name '*.java')
[ "$(java -cp classes Main)" = "$expected" ]
