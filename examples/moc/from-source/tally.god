int total = 0

add(int amount) {
    total += amount
}
