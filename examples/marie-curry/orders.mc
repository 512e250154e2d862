-- Summarises an export of orders: a row for each refund, then the totals.
--
--     mvm run --header orders.mc january.csv february.csv
--
-- The columns are the customer, the quantity and the price in cents. The first is never read, so it may hold any text.
streams 3;

[char] money(int cents) {
    [char] sign = "";
    if (cents < 0) { sign = "-"; }
    return join (sign cons show (abs cents / 100) cons "." cons tail show (100 + abs cents % 100) cons []) "";
}

void row([char] label, [char] value) { print join (label cons value cons []) "\t"; }

int orders = 0;
int total = 0;
int smallest = 9223372036854775807;
int largest = -9223372036854775808;
while (hasMore 1) {
    int amount = consume 1 * consume 2;
    orders = orders + 1;
    total = total + amount;
    smallest = minimum smallest amount;
    largest = maximum largest amount;
    if (amount < 0) { row (concat "refund in order " (show orders)) (money amount); }
}

row "orders" (show orders);
row "total" (money total);
if (orders > 0) {
    row "smallest" (money smallest);
    row "largest" (money largest);
    row "mean" (money (total / orders));
}
