## Tables and phrases that the documents share

doc-overview = Overview
doc-number = No.
doc-total = Total
doc-owner = Owner
doc-owners = Owners and shares
doc-property = Property
doc-numbered-property = Property { $name }
doc-properties = Properties and appraisal
doc-details = Details
doc-appraisal = Appraisal
doc-price = Price
doc-share = Share
doc-in-percent = In percent
doc-remarks = Remarks
doc-money-only = Money only
doc-count =
    { $most ->
        [one] At most one property
       *[other] From { $least } to { $most } properties
    }
doc-count-exact =
    { $most ->
        [one] Exactly one property
       *[other] Exactly { $most } properties
    }
doc-silent = Did not seal in time, and so counts as accepting the appraisal
doc-assignment = Assignment and payments
doc-properties-received = Properties received
doc-no-property = No property
doc-lot-and-more =
    { $more ->
        [one] { $names } and one more
       *[other] { $names } and { $more } more
    }
doc-payment = Balancing payment
doc-to-pay = To pay
doc-to-receive = To receive
doc-pays = { $amount } to pay
doc-receives = { $amount } to receive
doc-no-payment = No payment
doc-debt = A debt of { $amount }
doc-gain = { $amount } gain
doc-loss = { $amount } loss
doc-no-gain = No gain or loss
doc-transfers = Who pays whom
doc-no-transfers = No money changes hands.
doc-from = From
doc-to = To
doc-amount = Amount
doc-leftover = Leftover, held jointly
doc-leftover-cash = Cash, shared as a leftover
doc-leftover-part = Part of the leftover
doc-leftover-parts = Parts of the leftover
doc-leftover-about = Set aside to even out the owners: { $leftover }, worth { $amount } by the appraisal. It is shared as follows.
doc-exact-part = Exact fraction
doc-in-workbook = See the .xlsx report
doc-appraised-value = Appraised value
doc-part-of = { $part } of { $leftover }
doc-decided-on = Decided on { $date }
doc-entitlement = Entitlement
doc-legal = This result is a basis for an agreement, not a legal act. Balancing payments may be taxed, so ask a lawyer before signing.

## The terms

doc-terms = Terms
doc-budget = Budget
doc-budget-on = Each owner’s bids add up to the appraisal of the properties on offer.
doc-budget-off = None: the bids need not add up to the appraisal.
doc-rule = Rule
doc-rule-share = The share rule: outcomes are compared in proportion to the owners’ shares.
doc-rule-price = The price rule: each property gets a price, and the proceeds are divided by the shares.
doc-tolerance = Envy tolerance
doc-tolerance-none = None was set in advance.
doc-tolerance-of = Up to { $tolerance } of each owner’s entitlement.
doc-ties = Ties
doc-ties-about = First the assignment that best fits the shares; then, down the list of owners, the earliest property still possible.
doc-fallback = If envy cannot be ended
doc-fallback-vote = The owners vote on what to do, and all must agree.
doc-fallback-price = The price rule decides.
doc-silence = No seal by the deadline
doc-silence-accepts = The owner counts as accepting the appraisal.
doc-silence-waits = The division waits for everyone.
doc-decided-by = What decided
doc-moved-by-fallback = The share rule could not end envy, so the price rule decided, as the terms said.
doc-moved-by-vote = The share rule could not end envy, and those who acted for the owners all voted for the price rule.
doc-tolerance-voted = Envy could not be ended, and those who acted for the owners all voted for a tolerance of { $tolerance } of each one’s entitlement.
doc-attempt = Attempt
doc-attempt-number = This result came from attempt { $attempt }.

## The method

doc-method = The method in brief
doc-method-bids = The owners start from the appraisal, and each privately states what every property is worth to them. An owner’s entitlement is their share of the whole estate, by their own values. An owner who asks for money only is reckoned by the appraisal.
doc-method-assignment = The properties are assigned so that their total value to those who get them is greatest. Whoever gets more than their entitlement owes the difference, and whoever gets less is owed it. Because tastes differ, a surplus usually remains: the pot.
doc-method-share = The pot first compensates anyone who would prefer another’s outcome, scaled to their own share, until no envy remains beyond the agreed tolerance, if there is one. The rest of the pot is divided by the shares.
doc-method-price = Each property then gets a price at which nobody would swap a property of theirs for another’s. Each owner pays for what they get and receives their share of the proceeds. This rule does not promise equal value for each unit of share.
doc-method-promise = Every owner ends with at least their entitlement, by the values they entered. Amounts are rounded to whole units, and the payments cancel out exactly.
doc-method-credit = The method is that of the appraiser and economist חיקם ביתן. Its compensation rounds follow Haake, Raith and Su (2002).
doc-lottery-envy-exact = Had the owners picked in a drawn order, { $percent } of the possible orders would have left someone envious.
doc-lottery-envy-sampled = Had the owners picked in a drawn order, someone would have been left envious in { $percent } of the orders sampled.

## The group's card and report

doc-card-title = The division’s result
doc-card-leftover = { $part } of the leftover
doc-card-leftover-is = The leftover: { $leftover }.
doc-card-more =
    { $more ->
        [one] And one more owner
       *[other] And { $more } more owners
    }. The report lists everyone.
doc-card-silent = {"*"} Did not seal in time; reckoned by the appraisal.
doc-card-moved = In all, { $amount } passes between the owners.
doc-group-title = Report of the division
doc-group-footer = Holds no private bids · Fingerprint { $fingerprint }…
doc-receipts = Receipts
doc-receipts-about = The fingerprint stands for the appraisal, owners, shares and terms as they were frozen at the opening. Each receipt stands for one owner’s sealed bids, without revealing them. If all the owners release the full record, anyone can check it against these codes.
doc-fingerprint = Fingerprint
doc-receipt = Receipt
doc-signatures = Signatures
doc-signatures-about = We confirm that we have read this report, and that it states the division’s result.
doc-signature = Signature
doc-identity = ID number
doc-date = Date

## An owner's chart and statement

doc-private-for = Private · { $name }
doc-chart-title = The result by your own values
doc-chart-about = What each owner’s outcome is worth by your own values, after the payment made or received.
doc-chart-entitlement = Your entitlement: { $amount }
doc-scaled = Shares differ, so each outcome is scaled to your share.
doc-tolerance-agreed = The agreed tolerance allows envy of up to { $tolerance } of your entitlement.
doc-chart-more-owners = These are the closest to yours. Your statement has { $more } more.
doc-your-outcome = Your outcome
doc-standing-less = Less than yours
doc-standing-equal = Same as yours
doc-standing-tolerated = More, within tolerance
doc-standing-envied = More than yours
doc-chart-prices-title = Each property at its price
doc-chart-price = Price: { $price }
doc-prices-about = What you would gain or lose on each property: your bid, less its price.
doc-prices-none-yours = No property was assigned to you. You receive your share of the proceeds.
doc-chart-more-properties = These are the best for you. Your statement has { $more } more.
doc-yours = Yours
doc-statement-title = Personal statement
doc-your-net = Worth to you, in all
doc-gain-over = Gain over entitlement
doc-basis-bids = Values are by your own bids.
doc-basis-money-only = You asked for money only, so values are by the appraisal.
doc-basis-silent = You did not seal by the deadline, so, as the terms said, the appraisal stood as your bids.
doc-steps = How your payment came about
doc-steps-about = By your values the whole estate is worth { $estate }. Your share is { $share }, so your entitlement is { $entitlement }.
doc-step = Step
doc-step-lot = The properties you get, by your bids
doc-step-entitlement = Your entitlement
doc-step-compensation = Compensation from the pot, against envy
doc-step-reduction = Price reductions, from the pot
doc-step-pot = Your share of the rest of the pot
doc-step-leftover = Your part of the leftover, received in place of money
doc-step-total = The difference: your balancing payment
doc-steps-by-price = It comes to the same as paying the prices of your properties and receiving your share of all the proceeds.
doc-step-rounding = Rounding
doc-pot-about = The pot is the surplus that arises when each property goes to an owner who values it highly.
doc-row = Your outcome beside the others’
doc-worth-to-you = Worth to you
doc-percent-of-yours = Of yours
doc-beside-yours = In words
doc-your-bids = Your bids
doc-your-bid = Your bid
doc-difference = Difference
doc-as-appraised = As appraised
doc-above = { $amount } above
doc-below = { $amount } below
doc-lottery = Compared with a lottery
doc-lottery-here = In this division
doc-lottery-average = Lottery, on average
doc-lottery-best = Lottery, at best
doc-lottery-worst = Lottery, at worst
doc-lottery-about = In a lottery the owners pick in turn and settle at the appraisal. A single owner may do better there, or worse.
doc-your-receipt = Your receipt
doc-salt = Secret code (salt)
doc-salt-about = The receipt is computed from the fingerprint, your name and place in the list, your bids and the secret code. Keep the code to yourself: with it, guesses at your bids can be checked.

## The appraiser's full report

doc-full-title = Full report of the division
doc-full-size = Owners: { $owners } · Properties: { $properties }
doc-full-footer = Confidential: holds every owner’s bids
doc-full-summary = Summary
doc-full-status = Status
doc-full-settled = The division is settled.
doc-full-needs-tolerance = Not settled: at these shares, envy cannot be brought within the tolerance. The least tolerance that works is { $tolerance }. The owners may accept it, use the price rule where the terms allow, or bid again.
doc-full-no-surplus = Nothing is assigned: the entitlements add up to more than any assignment is worth. Bid again, or switch the budget on.
doc-full-provisional = Assignment at that tolerance
doc-full-welfare = Value of the best assignment
doc-full-pot = The pot
doc-full-shortfall = Missing from the pot
doc-full-accounts = Each owner’s account
doc-full-lot-value = Value received
doc-full-compensation = Compensation
doc-full-pot-share = Rest of the pot
doc-full-net = Net
doc-full-gain = Gain
doc-full-bids = Bids
doc-full-lowest-bid = Lowest bid
doc-full-highest-bid = Highest bid
doc-full-highest-bidder = Highest bidder
doc-full-envy-before = Envy before compensation
doc-full-envy-before-percent = Envy before, in percent
doc-full-envy-after = Envy at the end
doc-full-envy-after-percent = Envy at the end, in percent
doc-full-envy-about = Each row is one owner’s view: what every outcome is worth by that owner’s bids, scaled to that owner’s share. The owner’s own is in bold, and anything above it is envy.
doc-full-envy-under-prices = The price rule does not promise to end envy as this table measures it.
doc-full-viewer = As seen by
doc-full-own = Own outcome
doc-full-closest = Best other outcome
doc-full-closest-value = Its value
doc-full-rounds = Compensation rounds
doc-full-round = Round
doc-full-round-number = Round { $round }
doc-full-round-owners = Owners paid
doc-full-round-greatest = Greatest payment
doc-full-no-rounds = No compensation was needed.
doc-full-abridged = The whole table is too large for a page. The same report as .xlsx has all of it.
doc-full-lottery-welfare = Value of a lottery’s assignment, on average
doc-full-lottery-average = Average
doc-full-lottery-best = At best
doc-full-lottery-worst = At worst
doc-full-lottery-below = Chance below entitlement
doc-full-lottery-envious = Chance of envy

## haluka solve --report

doc-cli-ending = The report’s name must end in .pdf or .xlsx: { $file }
doc-cli-unwritable = Cannot write the report to { $file } ({ $reason }). Choose a folder that exists and can be written to.
doc-vote = Who voted
doc-vote-cast = The votes of the { $owners } owners were cast by { $voters ->
        [1] one account
       *[other] { $voters } accounts
    }. The table of owners says who voted for whom.
doc-agents = Who acted for you
doc-kept = Kept by agreement
doc-kept-by = Kept by { $name }
doc-card-kept = Keeps { $lot }
doc-mortgage = Mortgage
doc-mortgage-about = A debt goes with its property. It was taken off the appraisal and every bid, and all figures of the result are net of it. Passing a mortgage on needs the lender's consent.
doc-floor = The floor
doc-floor-about = Each owner is promised at least their share of the appraisal.
doc-common-limit = Limit for everybody
doc-limit = Your limit
doc-purse = Purse
doc-lots = Prices and purses
doc-lot-own = Yours
doc-lot-beyond = Beyond your purse
doc-lot-no-better = No better than yours
doc-decided-by-purse = The usual outcome would have broken a limit or the floor, so the purse rule decided, as the terms provide.
doc-method-purse-why = The owners each valued every property in private, and could set a limit. The usual outcome would have passed a limit or left somebody under their share of the appraisal, so the properties went as in an auction among the owners.
doc-method-purse = An owner's purse is at most their share of the appraisal plus their limit. The prices are the highest at which nobody prefers a lot that they could have outbid. A property is set aside only where the prices would not otherwise cover the appraisal.
doc-method-purse-promise = Nobody pays past their limit, and each gets at least their share of the appraisal. What was paid above the appraisal is shared by the shares. The rule does not promise that nobody is envious.
doc-set-aside-about = To be held in common or sold: { $leftover }, appraised at { $amount }. These are the parts, and what each would bring in a sale at the appraisal, before costs and tax.
doc-steps-about-purse = The whole estate is appraised at { $estate }. Your share is { $share }, so your entitlement is { $entitlement }.
doc-sources = Within the estate, and from outside
doc-within-own = Property, as appraised
doc-within-joint = The estate's leftover and cash
doc-outside-paid = Paid out of pocket
doc-outside-received = Received from others' pockets
doc-sources-outside = { $amount } comes out of owners' pockets. All the rest is shared within the estate.
doc-sources-none = Everything is shared within the estate, and no money comes out of owners' pockets.
doc-sources-tax = In a division among heirs in Israel, what is paid from outside the estate may be taxed (section 5(c)(4) of the Land Taxation Law). This report works out no tax. Ask a lawyer before signing.
doc-full-envy-under-purse = The purse rule does not promise to end envy as the tables below measure it.
