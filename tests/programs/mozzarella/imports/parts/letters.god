string shout(string text) { return text.toUpperCase() + numbers.add(0) }
