solve-file-unreadable = Cannot read { $file }: { $code ->
        [ENOENT] there is no such file
        [EISDIR] it is a folder
        [EACCES] permission is denied
       *[other] { $code }
    }.
solve-file-large = { $file } is over the limit of { $megabytes } MB.
solve-file-encoding = { $file } is not text in UTF-8 or UTF-16. Save it as JSON in UTF-8.
solve-file-not-json = { $file } is not valid JSON: { $reason }.
solve-file-not-json-at = { $file } is not valid JSON, at line { $line }: { $reason }.

solve-settled = Settled. Every owner gets at least their entitlement, by their own values.
solve-needs-tolerance =
    Needs a tolerance: at these shares the envy cannot be paid off. The least tolerance that works is { $percent }%.
    Set "tolerancePercent": { $percent } to accept it, or "rule": "price" where the budget and the counts allow.
solve-no-surplus =
    No surplus: the entitlements add up to more than any assignment is worth, so nothing is assigned.
    Bid again. With the budget on, this cannot happen.
solve-totals = Welfare { $welfare }, pot { $pot }.
solve-owners-title = Who gets what
solve-owner = Owner
solve-properties = Properties
solve-leftover-part = Leftover part
solve-pays = Pays
solve-receives = Receives
solve-entitlement = Entitlement
solve-compensation = Compensation
solve-pot-share = Part of pot
solve-net = Net
solve-transfers-title = Who pays whom
solve-from = From
solve-to = To
solve-amount = Amount
solve-no-transfers = No cash changes hands.
solve-prices-title = Prices
solve-property = Property
solve-appraisal = Appraisal
solve-price = Price
solve-rounds-title = Paid from the pot to end envy
solve-round = Round { $round }
solve-no-rounds = No envy round was needed.
solve-envy-title = Envy table: each row is one owner's view of every outcome, scaled to that owner's share (* marks their own)
solve-no-envy = Nobody envies anybody.
solve-envy-tolerated = ! marks envy, all of it within the tolerance of { $percent }% of the entitlement.
solve-envy-price = ! marks more value per unit of share, which the price rule allows. At these prices nobody would swap a property.

solve-lottery-bad-order = --order takes roster positions, such as 1,2,3,4,5, and not "{ $order }".
solve-lottery-all = A lottery over all { $orders } orders, by each owner's own values
solve-lottery-sample = A lottery over a sample of { $orders } orders, by each owner's own values
solve-lottery-average = Average net
solve-lottery-best = Best
solve-lottery-worst = Worst
solve-lottery-below = Below entitlement
solve-lottery-envious = Envious
solve-lottery-summary = Average welfare { $welfare }. Somebody is left envious in { $envious } of the orders.
solve-lottery-draw = A lottery in the given order
solve-lottery-at-appraisal = Net at appraisal
solve-lottery-welfare = Welfare { $welfare }.
solve-purse-title = The purse rule decided, since the usual outcome breaks a limit or the floor
solve-purse = Purse
solve-set-aside = Set aside, to be held jointly or sold: { $names }
solve-envy-purse = Under the purse rule this table may show envy. Nobody prefers a lot that they could have outbid.
