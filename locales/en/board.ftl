board-organiser = Organiser and appraiser: { $name }
board-roles = Organiser: { $organiser } · Appraiser: { $appraiser }
board-properties = <b>🏠 Properties, as appraised</b> ({ $count })
board-property = • { $name }: { $amount }
board-leftover = stays in common
board-total = Total: <b>{ $amount }</b>
board-owners = <b>👥 Owners and their shares</b> ({ $count })
board-owner = { $mark } { $name }: { $share }
board-unclaimed = yet to join
board-account = through { $name }
board-money-only = money only
board-count =
    { $most ->
        [1] at most one property
       *[other] { $least }–{ $most } properties
    }
board-missing = <b>Before bidding can open:</b>
board-ready =
    <b>Is everybody listed, and are the amounts right?</b>
    If so, the next step is for { $name }: “Open bidding”.
board-tip-leftover = 💡 Want less cash to change hands? { $name } could stay jointly held, as a leftover (under “Terms”). If everybody accepted the appraisal as it is, the payments would fall from { $now } to { $after }.
board-tip-leftover-large = 💡 A property kept jointly can cut the cash between you. Under “Terms”, “Leftover”, I will suggest which.
board-tip-fallback = 💡 In a large group with unequal shares, choose a tolerance or the price rule as fallback under “Terms”. Otherwise a unanimous vote may be needed.
board-now-bidding =
    <b>{ $done } of { $count } have sealed</b>{ $attempt ->
        [1] { "" }
       *[other] { " " }(attempt { $attempt })
    }
board-result-follows = The result will appear here right after the last seal.
board-stalled = <b>⚠️ The calculation is stuck because of a fault on my side.</b> The bids are safe, and I keep trying.
board-now-computing = <b>Everybody has sealed. Calculating…</b>
board-now-voting = <b>Voting on how to go on:</b> { $done } of { $count } have voted.
board-now-settled = <b>✅ The division is complete.</b>
board-now-cancelled = <b>The division was cancelled.</b>
blocker-no-appraisal = 👉 The appraisal must be uploaded, by { $name }.
blocker-too-few-owners = 👉 Every owner should tap “I am an owner” (at least two).
blocker-shares-over = 👉 The shares pass 100% by { $gap }. Correct them under “Shares”.
blocker-shares-under = 👉 The shares fall { $gap } short of 100%. Correct them under “Shares”.
blocker-shareless = 👉 No share is left for { $name }. Correct them under “Shares”.
blocker-shares-too-fine = 👉 The shares' fractions are too intricate to compute with. Bring them to a common denominator under “Shares”.
blocker-unclaimed = 👉 Owners yet to join: { $count }. Tap “I am an owner”, pick your name and wait for approval.
blocker-too-many-properties = 👉 There are more than 1,000 properties, cash included. Upload a shorter appraisal.
blocker-nothing-offered = 👉 No property of any value is left to divide. Check the appraisal, and the leftovers under “Terms”.
blocker-no-bidder = 👉 Everybody chose “Money only”. At least one owner must be willing to take a property.
blocker-repeated-name = 👉 The name { $name } appears twice. Change one of them.
blocker-invalid-count = 👉 The number of properties set for { $name } is impossible. Correct it under “Terms”.
blocker-counts-too-many = 👉 The counts under “Terms” call for more properties than there are ({ $properties }). Lower them.
blocker-counts-too-few = 👉 The counts under “Terms” leave no room for all the properties ({ $properties }). Raise them.
blocker-price-needs-budget = 👉 The price rule works only with the budget, and so only with two properties or more. Change this under “Terms”.
blocker-price-needs-minimum = 👉 Under the price rule, custom counts must give everybody at least one property. Change this under “Terms”.
blocker-other = 👉 These figures cannot be computed. Check the names, the shares and the terms.
saved-but = Saved, but bidding cannot open like this:
summary-heading = <b>📜 The terms</b>
summary-no-budget = ▫️ The total need not stay as in the appraisal.
summary-price = ▫️ The price rule decides.
summary-tolerance = ▫️ Envy tolerance: { $percent }.
summary-fallback = ▫️ If envy remains, the price rule decides.
summary-leftover = ▫️ Stays in common, or is sold: { $names }.
summary-silent = ▫️ Whoever has not sealed by the deadline counts as accepting the appraisal.
button-join = 🙋 I am an owner
button-upload = 📄 Upload the appraisal
button-replace-appraisal = New appraisal
button-open = ▶️ Open bidding
button-shares = Shares
button-terms = Terms
button-manage = Manage
button-money-only = Money only
button-claims = 🔔 Requests to approve ({ $count })
button-to-draft = ✍️ To my bids
button-to-vote = 🗳 To the vote
button-find-line = Pick my name from the list
button-remind = Remind
button-deadline = Deadline
button-result = Show the result
button-new-division = New division
board-count-exact =
    { $most ->
        [1] one property
       *[other] { $most } properties
    }
