package parts

String shout(String text) { return text.toUpperCase() }
