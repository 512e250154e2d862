-- Of an even number of values, the greater of the two in the middle.
int median([int] values) {
    return head drop (quicksort values) (length values / 2);
}
