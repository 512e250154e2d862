// A scan feeds tokens to a recursive-descent parser. A rule that does not apply simply fails.
class Calculator {
    list tokens
    table variables

    static lex(string text) {
        scan (text) {
            \d+      : { suspend (bigint) new java.math.BigInteger(substring) }
            [a-z]+   : { suspend substring }
            [-+*/^=()] : { suspend substring }
            \s+      : { }
            else     : { throw new IllegalArgumentException("stray " substring) }
        }
    }

    string take(string symbol) { return tokens[0] == symbol && tokens.pop() }

    bigint atom() {
        if (take("-")) return -atom()
        if (take("(")) {
            bigint inner
            return (inner = sum()) && take(")") && inner
        }
        var token = tokens.pop()
        return token instanceof String ? variables[token] : token != null && token
    }

    bigint power() {
        bigint base
        return (base = atom()) && (take("^") ? pow(base, power()) : base)
    }

    bigint product() {
        bigint value
        if (!(value = power())) fail
        while (op = take("*") || take("/")) {
            if (!(value = op == "*" ? value * power() : value / power())) fail
        }
        return value
    }

    bigint sum() {
        bigint value
        if (!(value = product())) fail
        while (op = take("+") || take("-")) {
            if (!(value += op == "+" ? product() : -product())) fail
        }
        return value
    }

    bigint run(string line) {
        tokens = { @lex(line) }
        if (tokens[1] == "=") {
            string name = tokens.pop()
            tokens.pop()
            return variables[name] = sum()
        }
        bigint value
        return (value = sum()) && #tokens == 0 && value
    }
}

Calculator calculator = new Calculator()
while (line = "1 + 2 * 3" \ "big = 2 ^ 100" \ "(big - 1) / 3" \ "2 * (3 + 4" \ "unknown + 1") {
    System.out.println(line + "  =>  " + (calculator.run(line) || "no value"))
}
