// Generators: every partition of a number, as its count of parts.
int partitions(int total, int largest) {
    if total == 0 {
        suspend 0
    } else {
        while (int part = 1 + @min(total, largest)) {
            suspend 1 + @partitions(total - part, part)
        }
    }
}

long parts = 0
while (int count = @partitions(48, 48)) {
    parts += count
}
System.out.println(parts)
