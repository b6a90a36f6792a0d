result-heading =
    <b>{ $title }: the result</b>{ $attempt ->
        [1] { "" }
       *[other] { " " }(attempt { $attempt })
    }
result-assignment = <b>Who gets what</b>
result-owner = • <b>{ $name }</b>: { $lot } · { $payment }
result-owner-more = and also ({ $name }): { $lot }
result-owner-leftover = and { $part } of the leftover
result-no-property = no property
result-leftover = The leftover, held jointly: { $names }.
result-transfers = <b>Who pays whom</b>
result-transfer = • { $from } pays { $to }: { $amount }
result-no-transfers = No money needs to change hands.
result-prices = <b>The prices</b>
result-silent = Did not seal by the deadline, and under the terms counted as accepting the appraisal: { $names }.
result-no-envy = By their own bids, everybody got at least their entitlement, and nobody prefers what another got, in proportion to their shares.
result-by-tolerance = By their own bids, everybody got at least their entitlement, and no envy passes the agreed tolerance of { $percent }.
result-by-price = The price rule decided. By their own bids, everybody got at least their entitlement, and at these prices nobody would swap a property.
result-lawyer = The result is a basis for an agreement, not a legal act. Balancing payments may be taxed, so ask a lawyer.
result-earlier = Earlier divisions in this group:
button-my-result = 🔐 My own explanation
button-report = 📄 The report
button-statement = 📄 My statement
button-lottery = 🎲 And a lottery?
toast-preparing = Preparing the files…
receipts-intro = 🧾 <b>The seals' receipts</b>
receipts-line =
    { $name }:
    <code>{ $receipt }</code>
own-heading = <b>Your result</b>
own-lot = 🏠 You get: <b>{ $lot }</b>
own-no-lot = 🏠 No property was assigned to you; your share comes another way:
own-leftover = 🤝 Your part of what stays in common ({ $names }): <b>{ $part }</b>, worth { $amount } at the appraisal
own-payment = 💰 Balancing payment: <b>{ $payment }</b>
own-transfer-to = • to { $name }: { $amount }
own-transfer-from = • from { $name }: { $amount }
own-more = And { $count } more, in your statement: /report
own-silent = You did not seal by the deadline, so the appraisal counted as your bids.
steps-heading = <b>How it came about, by your own bids</b>
steps-heading-money = <b>How it came about, by the appraisal</b>
steps-lot = ➖ less the worth of what you get: { $amount }
steps-entitlement = • Your entitlement, { $share } of { $estate }: { $amount }
steps-compensation = ➕ plus compensation that ends envy: { $amount }
steps-discount = ➕ plus the price being below your bid: { $amount }
steps-pot = ➕ plus your part of the pot, the gain made when each property goes to whoever values it more: { $amount }
steps-leftover = ➖ less your part of what stays in common: { $amount }
steps-rounded-up = ➖ less rounding to whole amounts: { $amount }
steps-rounded-down = ➕ plus rounding to whole amounts: { $amount }
steps-result = That leaves: <b>{ $payment }</b>
own-gain = After the payment, what you hold is worth <b>{ $net }</b>. That is { $gain } ({ $percent }) more than your entitlement.
own-gain-plain = After the payment, what you hold is worth <b>{ $net }</b>. That is { $gain } more than your entitlement.
own-no-gain = After the payment, what you hold is worth <b>{ $net }</b>: exactly your entitlement.
worth-loss = a loss of { $amount }
envy-heading = <b>Would you swap with anybody?</b>
envy-own = By your own values, yours is worth <b>{ $amount }</b> (100%). And what the others got:
envy-other = • <b>{ $name }</b>: { $what }
envy-what =
    { $cash ->
        [pays] { $lot }, less the payment
        [receives] { $lot }, plus the money
        [leftover] { $lot }, with the balance and the leftover part
       *[none] { $lot }
    }
envy-what-money =
    { $cash ->
        [leftover] the balance and the leftover part
       *[other] money only
    }
envy-of-own = { $amount } ({ $percent })
envy-worth =
    { $standing ->
        [equal] worth { $amount } to you, the same as yours
        [tolerated] worth { $amount } to you 🔸 more than yours, within the agreed tolerance
        [envied] worth { $amount } to you 🔺 more than yours
       *[less] worth { $amount } to you
    }
envy-scaled = The shares differ, so each amount is multiplied or divided as if that owner had a share like yours.
envy-none = ✅ No envy: by your own values, and in proportion to the shares, nobody did better than you.
envy-tolerated = 🔸 Some envy remains, within the agreed tolerance: { $percent } of your entitlement.
envy-money-only = You chose money only and made no bids, so there is no comparison for you. For your result: /result
price-heading =
    <b>Would you swap a property?</b>
    This is each property at its price, by your own values:
price-own = ✅ <b>{ $name }</b> (yours)
price-other = • { $name }
price-gain =
    you bid { $bid }, the price is { $price }: { $sign ->
        [gain] a gain of { $amount }
        [loss] a loss of { $amount }
       *[even] no gain or loss
    }
price-promise = At these prices, no swap of a property would leave you better off.
lottery-group =
    🎲 <b>What would a lottery have done?</b>
    In { $chance } of the possible drawing orders, somebody would have been left envious.
lottery-group-sampled =
    🎲 <b>What would a lottery have done?</b>
    In { $chance } of the lotteries that I sampled, somebody would have been left envious.
lottery-own =
    🎲 <b>What would a lottery have given you?</b>
    By your own values, after payments:
    • In this division: <b>{ $net }</b>
    • In a lottery, on average: { $average }
    • At best: { $best }
    • At worst: { $worst }
lottery-honest = In a lottery you pick in turn and settle at appraised values, and your entitlement is not guaranteed.
lottery-sampled = These figures come from a sample of lotteries.
release-ask =
    <b>Release the full record?</b>
    It lets anybody check the calculation, but <b>shows everybody's bids to the group</b>, and that cannot be undone. It goes out only if every owner agrees.
release-for = ✅ Agreed: { $names }
release-against = ✋ Declined: { $names }
release-missing = ⏳ No answer yet: { $names }
release-agreed = All the owners agreed to release the full record.
button-release-yes = Yes, release my bids too
button-release-no = Do not release
toast-agreed = Your consent is recorded. You can withdraw it until everybody has agreed.
toast-declined = Recorded. Without your consent the record stays private.
file-card = Who gets what, at a glance
    .name = result.png
file-chart = Your comparison, at a glance
    .name = comparison.png
file-report = The division's report, to hand to a lawyer. It holds nobody's bids.
    .name = division-report.pdf
file-workbook = The division's tables. They hold nobody's bids.
    .name = division-tables.xlsx
file-statement = Your own statement. It holds your bids, so think before you pass it on.
    .name = my-statement.pdf
file-receipts = 🧾 The seals' receipts. The code by your name should match the last one you got in private.
    .name = receipts.txt
file-record = The full record. Anybody can check it with <code>haluka verify record.json</code>
    .name = record.json
button-my-lottery = 🔐 My own comparison
envy-times = { $what }, times { $factor }
lottery-luckier = With luck, it could have given you more than this division did.
result-agents = <b>Who acted for whom</b>
result-agent = For { $name }: { $agents }
result-agents-others = The other owners acted through Telegram accounts in their own names.
result-agents-own = Everybody who sealed did so from a Telegram account of their own.
result-agents-note = An owner's bids are those entered by the account that sealed for them.
own-agents = Who acted for you: { $agents }.
