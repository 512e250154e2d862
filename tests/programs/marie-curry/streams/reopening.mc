-- Opening the streams again forgets the values that wait, but no unread row.
streams 2;
print consume 0;
streams 3;
int index = 2;
while (true) {
    print consume index;
    index = (index + 2) % 3;
}
