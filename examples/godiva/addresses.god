// Pattern methods call one another, and an action can reject what its pattern matched.
class Addresses {
    pattern void octet(String s) {
        \d{1,3} { if (ToInteger(substring) > 255) fail }
    }

    pattern string address(String s) {
        (^ | \s) ( octet() (\. octet()){3} ) (: (\d+))? (\s | $)
        else { System.out.println("no address in \"" s "\"") }
    }
}

Addresses finder = new Addresses()
while line = "from 192.0.2.7:8080 today" \ "version 1.2.3.400" \ "198.51.100.255" {
    if finder.address(line) {
        System.out.println("host " finder.substring[1] + ", port " + (ToInteger(finder.substring[4]) || 80))
    }
}
