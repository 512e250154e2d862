# A source file with a `#!` line runs as a command, with its arguments and its exit status.
printf '#!%s run\nclass Greet { public static void main(String[] args) { System.out.println(args[1]); System.exit(3); } }\n' "$1" > Greet.java
chmod +x Greet.java
output=$(./Greet.java one 'two words')
[ $? = 3 ] && [ "$output" = 'two words' ]
