terms-intro =
    <b>The terms</b>
    Most families need to change nothing. Tap a term to see what it means and what you can choose.
terms-ties = Not even a tie is drawn by lot: we prefer the assignment that best fits the shares, and then follow the listed order of owners and properties.
terms-organiser-only = Only { $name } can change the terms.
terms-frozen = The terms have been frozen since bidding opened. Until the first calculation, { $name } can return to set-up (/manage).
term-budget-on = Budget on
    .about = Each owner's bids add up to exactly the appraisal's total, so nobody can inflate them all.
term-budget-off = Budget off
    .about = Any property may be valued at any amount, but there may be no solution and you would bid again.
term-rule-share = Share rule
    .about = Payments are set so that nobody prefers what another got, in proportion to their shares.
term-rule-price = Price rule
    .about = Each property gets a price at which nobody would swap, and the proceeds are split by the shares.
term-fallback-vote = If envy remains: a vote
    .about = If envy cannot be ended completely, all the owners decide together how to go on.
term-fallback-price = If envy remains: the price rule
    .about = If envy cannot be ended completely, the price rule decides at once; it always gives a result.
term-silent-wait = Silent owners: wait
    .about = There is no result until everybody has sealed, even after the deadline.
term-silent-accept = Silent owners: by the appraisal
    .about = Whoever has not sealed by the deadline counts as accepting the appraisal as it is.
button-tolerance = Envy tolerance: { $percent }
tolerance-about =
    <b>Envy tolerance</b>
    How much better another's outcome may look to you than your own, as a percentage of your entitlement. With equal shares it is not needed.
tolerance-other = For another percentage, reply to this message with the number, such as 0.75.
button-currency = Currency: { $currency }
currency-about =
    <b>Currency sign</b>
    Only the sign beside the amounts changes. Nothing is converted.
button-counts = Counts
counts-about =
    <b>How many properties each owner gets</b>
    Normally this follows the shares. To set it otherwise, tap a name.
count-ask = How many properties for <b>{ $name }</b>?
count-other = For another count, reply to this message, such as: 4 to 6.
count-exactly = exactly { $most }
count-range = { $least } to { $most }
button-count-default = By the share
button-leftovers = Leftover
leftovers-about =
    <b>Leftover</b>
    A property that is not handed out: those who are owed something hold it jointly, so less cash changes hands. Tap a property to mark or unmark it.
leftovers-advice = 💡 At appraised values it is best to keep { $name }: the cash would fall from { $now } to { $after }.
leftovers-cash = Cash in the estate: { $amount }
button-set-aside = 💡 Keep { $name }
button-cash = 💵 The estate has cash too
button-no-cash = No cash
cash-ask =
    <b>How much cash is there to divide?</b>
    It goes first to evening out the owners. Reply to this message with the amount, such as 300,000.
cash-name = Cash
shares-intro =
    <b>Shares</b>
    Tap whoever's share differs from the others'. What is left is split equally among the rest.
shares-nobody = Nobody is on the roster yet. First everybody taps “I am an owner”, and then the shares are set.
share-ask = What is the share of <b>{ $name }</b>?
share-other = For another share, reply to this message with a fraction or a percentage, such as 17/96 or 12.5%.
button-owner-share = { $name }: { $share }
button-equal-shares = Equal shares for all
button-share-rest = An equal part of what is left
leftovers-too-few = Fewer properties are on offer than there are owners, so not everybody will get one.
button-particulars = Details for the lawyer
particulars-about =
    <b>Details for the lawyer's report</b>
    All are optional, and what I found in the appraisal is filled in. For a full name, tap an owner.
particular-appraiser = Appraiser
particular-date = Valuation date
particular-parcel = Block and parcel
particular-full-name = The full name of { $name }
particular-line = • { $label }: { $value }
particular-ask = <b>{ $label }:</b> reply to this message with what the report should say, or with a dash to remove it.
doc-particulars = The appraisal
file-word = The same report as a Word file, to paste into an agreement.
    .name = report.docx
