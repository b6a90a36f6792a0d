bound-nothing = you pay nothing
bound-pays = you pay at most { $amount }
bound-receives = you receive at least { $amount }
meaning-alone = ↳ If you get this property, { $bound }
meaning-among =
    { $others ->
        [1] ↳ If you get it, alone or with one more, { $bound }
       *[other] ↳ If you get it, with up to { $others } more, { $bound }
    }
meaning-out-of-reach = ⛔ Your share and what you can pay are not enough for it
meaning-nothing = If you get no property, { $bound }.
meaning-only-kept = With no further property, { $bound }.
draft-most-later = Once it is balanced, I will show what you would pay or receive.
draft-debt = 🏦 That includes a mortgage of { $amount }, which goes with it.
draft-declined = { $name }: <b>not interested</b>
draft-intro-buy =
    <b>Would you buy the others out, and at what value?</b>
    Give what the whole property is worth to you. You may also say no, and your share of the appraisal is still promised. If nobody meets the appraisal, it stays in common or is sold.
draft-intro-buyout =
    <b>Would you buy the others out, and at what value?</b>
    Each amount stands by itself. You may say no to anything, and your share of the appraisal is still promised.
button-decline = Not interested: { $name }
seal-entitlement = Your share is { $share }, and you are due at least <b>{ $amount }</b>, in property or money.
seal-kept = Of that you already have { $names }, worth { $amount }.
seal-can-raise = ❓ <b>If it comes to it, can you really raise { $amount }?</b>
seal-no-limits = If not, do not seal: lower your highest bids, or talk to the organiser.
button-cannot-raise = No, that is too much for us
button-change-limit = Change what I can pay
button-limit-zero = We cannot pay anything
button-limit-none = No limit
limit-ask =
    <b>What is the most that you can pay?</b>
    Write an amount, such as 200,000. You will not be asked for more.
limit-honest = It is as secret as your bids, though the result can sometimes give it away. Set too low, it can lose you a property, or have it sold.
limit-own = 🛡 You said that you can pay at most <b>{ $amount }</b>.
limit-common = 🛡 By the terms, nobody pays more than <b>{ $amount }</b>.
limit-reach = With your share, you can reach { $amount }.
limit-beyond = ⛔ Beyond that, and so unlikely to be yours: { $names }.
limit-capped = You bid more than that, and somebody who can pay more may get it instead: { $names }.
purse-heading = <b>Why was it divided so?</b>
purse-reach = The properties went as in an auction among the owners. In it you could reach <b>{ $amount }</b>.
purse-lot-own =
    ✅ <b>{ $lot }</b> (yours)
    The price is { $price }, and you valued it at { $value }.
purse-lot-beyond =
    • <b>{ $lot }</b>
    It went beyond your purse: you could not have offered more.
purse-lot-no-better =
    • <b>{ $lot }</b>
    The price is { $price }, and you valued it at { $value }. At that price you would gain nothing by a swap.
purse-set-aside =
    🤝 <b>{ $names }</b>
    It stays in common, or is sold: no division was found in which somebody would and could pay enough for it.
result-joint =
    <b>Stays in common, or is sold:</b> { $names }
    Each owner's part, and what it would bring if sold at the appraisal:
result-joint-part = ◦ { $name }: { $part } · { $amount }
result-owner-kept = As agreed beforehand: { $names }
result-nothing-more = no further property
result-debts = 🏦 The mortgage goes with the property, and has been taken off: { $names }.
result-by-purse = So that nobody pays more than they can or gets less than their share, the properties went as in an auction among the owners. Everybody got at least their share of the appraisal.
own-kept = 🏡 Stays with you: <b>{ $names }</b>
own-debt = 🏦 A mortgage of { $amount } comes with it.
own-net-of-debts = All amounts are net of mortgages.
steps-heading-purse = <b>How we got here: your share by the appraisal, and properties by your bids</b>
steps-surplus = ➕ plus your part of what was paid above the appraisal: { $amount }
steps-kept = ➖ less what stays with you: { $amount }
lottery-ignores-limits = Nor does it heed what anybody can pay.
summary-count-each = ▫️ Each bidder gets: { $count }.
summary-count-varies = ▫️ The number of properties differs by owner: { $count }.
summary-buyout = ▫️ There is one main property, so nobody has to take any.
summary-floor = ▫️ Your share of the appraisal is promised, however low you bid.
summary-no-floor = ▫️ A low bid can leave you with less than your share of the appraisal.
summary-no-outside = ▫️ No outside money: nobody pays from their own pocket.
summary-common-limit = ▫️ Nobody pays more than { $amount }.
summary-purse = ▫️ You may privately limit what you pay. So a property may go to whoever can pay, or stay in common, and then you get a part of it in place of money.
summary-debts = ▫️ The mortgage goes with the property: { $names }.
board-cash = money to share
board-debt = mortgage { $amount }
board-kept = stays with { $name }
board-advance = already with { $name }
board-net = Net of mortgages: <b>{ $amount }</b>
board-burdens = ❓ Does a property have a mortgage? Does one stay with somebody, or was money already drawn? Is there cash to share? Say so with the buttons, before the opening.
board-largest-payment = 💰 At the appraisal, the largest payment would be about { $amount }.
button-debts = Mortgage
button-kept = Stays with…
button-has-cash = Cash
button-again = 🔁 Again, with the same set-up
announce-again = { $name } has started a new division with the same properties, owners and terms. Nothing is sealed, and bids start afresh. The earlier division has not changed.
button-no-outside = No outside money
button-common-limit = A limit for everybody
term-floor-on = The appraised share is promised
    .about = Even a low bidder gets at least their share of the appraisal. A property that nobody will pay enough for stays in common, or is sold.
term-floor-off = The share follows your bids
    .about = Only your share by your own bids is promised. Where the total is free, a low bid lessens what you get.
debts-about =
    <b>Which property has a mortgage?</b>
    It goes with the property, and comes off its value. Tap the property.
debt-ask = How much is still owed on <b>{ $name }</b>? Reply to this message with the amount, such as 400,000.
button-no-debt = It has no mortgage
kept-about =
    <b>Which property stays with somebody, by agreement?</b>
    The home that Mother lives in, say. Nobody else can win it, and its appraisal counts towards its keeper's share. Tap the property.
kept-nothing-more = A keeper who wants nothing more taps “Money only” on the board.
keeper-ask = Who does <b>{ $name }</b> stay with?
keeper-nobody = There are no owners yet. They join on the board first.
button-not-kept = It stays with nobody
button-advance = 💵 Somebody already had money
advances-about = <b>Who has already had money on account of their share?</b>
advance-ask = How much has <b>{ $name }</b> had? Reply to this message with the amount, or with 0 to remove it.
advance-name = Advance: { $name }
changed-debt = • The mortgage on { $name }: <b>{ $after }</b> instead of { $before }
changed-kept = • { $name }: now stays with { $keeper }
blocker-debt = 👈 The mortgage on { $name } is not below its appraisal. Correct it under “Mortgage”.
blocker-keeper = 👈 { $name }: its keeper is not among the owners. Choose one under “Stays with…”.
blocker-limit-below-kept = 👈 What stays with { $name } passes their share by more than the terms let anybody pay. Lift the limit under “Terms”, or change “Stays with…”.
blocker-limit-too-large = 👈 A division this large cannot limit payments. Lift the limit under “Terms”.
refusal-limit-too-large = Limits and the floor do not work in a division this large. They work up to 12 owners with 7 properties, 8 with 8, 5 with 10, or 3 with 13.
refusal-limit-not-in-terms = This division was opened without limits. Do not seal, and ask the organiser to return to set-up and open it again.
refusal-limit-lapsed = The division has grown, and your limit can no longer be kept. Talk to the organiser, or give it up: /limit off
refusal-limit-below-kept = What stays with you is worth { $currency }{ $least } more than your share, so no lower limit can be promised. If that is too much, do not seal, and talk to the organiser.
refusal-bid-below-debt = { $name } has a mortgage of { $currency }{ $debt }, and a bid must be above it. Give the property's full value.
refusal-debt-too-large = A mortgage of { $currency }{ $debt } is not below the appraisal of { $name }, { $currency }{ $appraisal }. Check the amount. A property worth less than its debt is settled outside the division.
refusal-nothing-to-divide = That is the last property left to divide, so it cannot be kept beforehand.
refusal-cash-not-kept = The cash is shared by all. Money already drawn goes under “Stays with…”.
refusal-kept-not-leftover = That property stays with { $name }, so it cannot stay in common.
refusal-again-stranger = Only those who took part in the last division can repeat it. For a new one: /new
refusal-bad-keep = I did not find one property and one of the owners. Write, say, “/terms keep Flat 1: Dana”, or tap “Stays with…” on the board.
refusal-bad-debt = I did not find one property and one amount. Write, say, “/terms debt Flat 3: 400,000”, or tap “Mortgage” on the board.
menu-again = A new division with the same set-up
menu-limit = The most that I can pay
meaning-below-floor = ↳ That is below the appraisal, so you will not get it
meaning-in-kind = What you receive may be a part of a property that stays in common, and not money.
draft-ask-payment = Is { $currency }{ $amount } what you would pay the others for their shares? Then the whole property is worth { $currency }{ $value } to you. Choose the value of <b>the whole property</b>:
result-joint-cash = Of that, { $amount } is money, which can be split at once in the same parts.
