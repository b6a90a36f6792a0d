opening =
    ▶️ <b>{ $title }: bidding is open</b>
    Each owner now tells me in private what { $properties ->
        [one] the property
       *[other] each property
    } is worth to them, and seals. The others do not see the amounts.
opening-strangers = { $names }: tap the button, so that I can write to you.
opening-needs-deadline = No deadline has been set yet: /deadline
opening-fingerprint =
    From now on the appraisal, the roster, the shares and the terms are fixed.
    <blockquote expandable>A code for checking later. No need to open it.
    It is the division's fingerprint.
    It shows that nothing changed after the opening.
    <code>{ $fingerprint }</code></blockquote>
draft-attempt = Attempt { $attempt }
draft-intro = What is each property worth to you? <b>Raise</b> what you want, <b>lower</b> what you don't, then balance and seal.
draft-intro-free = What is each property worth to you? <b>Raise</b> what you want, <b>lower</b> what you don't, then seal.
draft-intro-single = What is the property worth to you? The highest bid gets it, and the other owners get money.
draft-bid = { $name }: <b>{ $bid }</b>
draft-same = { $name }: <b>{ $bid }</b>, as appraised
draft-raised = ➕ { $difference } ({ $change }) over the appraised { $appraisal }
draft-lowered = ➖ { $difference } ({ $change }) under the appraised { $appraisal }
draft-far = ⚠️ Over 30% from the appraisal. Is that what you meant?
draft-details = <i>{ $details }</i>
draft-on-budget = ✅ <b>Balanced:</b> the total is as in the appraisal, { $total }.
draft-over = ⚖️ <b>The total is { $gap } over the appraisal.</b> It must stay as in the appraisal. “Balance” will lower properties that you have not touched.
draft-under = ⚖️ <b>The total is { $gap } under the appraisal.</b> It must stay as in the appraisal. Raise a property that you want, or “Balance” will raise those that you have not touched.
draft-no-budget = Your total: { $total }.
draft-most = The most you could have to pay is { $amount }.
draft-pays-nothing = With these bids you will not have to pay anything.
draft-hint-long = You can also type a property's name or number to jump to it, or change it at once: <code>12 +5%</code> raises property 12 by 5%.
draft-hint-one = You can also simply type an amount.
draft-none-changed = You have not changed any property yet.
draft-balanced-all = The gap was spread over all the properties, as you confirmed.
draft-undone = The last step was undone.
draft-was-reset = Every amount is back at the appraisal. If that was a mistake, tap “Undo”.
draft-unsealed = 🔓 Unsealed. Remember to seal again.
draft-not-understood = I did not understand, and changed nothing.
draft-matches = I found { $count } matching properties. Pick one, or type more of the name.
bids-unchanged = Your bids have not changed.
ask-bid =
    What is <b>{ $name }</b> worth to you? It is appraised at { $appraisal }.
    Type an amount, or a change from the appraisal such as <code>+3%</code>. To leave: /cancel
button-balance = ⚖️ Balance
button-seal = 🔒 Seal
button-undo = ↩️ Undo
button-reset = Reset
button-changed = Only my changes
button-all = All properties
button-sheet = Edit in Excel
button-type = ✏️ Type an amount
button-restore = Back to the appraisal
button-to-list = Back to all properties
button-bid-option = { $name }: { $amount }
button-neither = No, I will type it again
seal-review = <b>A last look before you seal</b>
seal-money-only = You chose money only, so there is nothing to bid. You will get at least your share of the appraisal.
seal-long = Further properties that differ from the appraisal: { $more }.
seal-accepts = Sealing accepts the appraisal's total and the terms.
seal-may-be-final = You can unseal only until everybody has sealed, so <b>any seal may be final</b>.
button-seal-yes = 🔒 Yes, seal
button-keep-editing = Back to editing
button-unseal = 🔓 Unseal
seal-done = 🔒 <b>Your bids are sealed.</b>
seal-waiting = I will write when everybody has sealed. Until then you can unseal and change; the last seal makes them all final.
seal-receipt =
    🧾 Your seal is saved.
    <blockquote expandable>Your receipt. No need to open it.
    The group will get the same code before the result.
    Nobody can learn your amounts from it.
    <code>{ $receipt }</code></blockquote>
seal-others = You also act for owners who have not sealed yet:
stray-bid = ⚠️ { $name }, bids go only in the private chat with me. I did not use that one. If your message still shows here, you may want to delete it.
edit-ignored = Editing a message that was already sent changes nothing here. To change something, send a new message.
sheet-sheet = My bids
sheet-number = No.
sheet-property = Property
sheet-appraisal = Appraisal
sheet-bid = My bid
sheet-difference = Difference
sheet-total = Total
sheet-gap = Gap from the appraisal's total (must be 0)
sheet-hint = Change only the “My bid” column, save, and send the file to the bot in your private chat.
file-sheet = Change the “My bid” column and send the file back to me here, not to the group.
    .name = my-bids.xlsx
announce-computing = Everybody has sealed. This is a large division, so the calculation is running. The result will appear here.
vote-intro =
    <b>Attempt { $attempt }: you need to decide together</b>
    In every division that I found, somebody would rather swap. That happens with unequal shares, and is nobody's fault.
vote-tolerance = Accept the gap
    .about = <b>Accept the gap:</b> another's outcome may look better than yours, by up to <b>{ $amount }</b> at the appraisal ({ $percent } of a share).
vote-price = A price for each property
    .about = <b>A price for each property:</b> each pays for what they get, at prices at which nobody would swap, and the money is split by shares.
vote-again = Bid again
    .about = <b>Bid again:</b> the seals open, and you can change your amounts.
vote-too-high = ⚠️ That is a large gap, and I advise against it.
vote-for = ✅ For: { $names }
vote-needs-all = Everybody must choose the same. You can change your vote until they do, and then it is final.
vote-missing = Not voted yet: { $names }
vote-closed = Attempt { $attempt } left a gap of { $percent } of a share. All the owners chose: <b>{ $choice }</b>.
toast-voted = Your vote is recorded.
reopened-vote =
    <b>Attempt { $attempt }: bidding is open again.</b>
    Your bids from attempt { $failed } are kept. Change what you like, and seal again.
reopened-no-surplus =
    <b>Attempt { $failed } found no division.</b>
    By your bids, the entitlements together come to more than there is to divide. This happens without a budget, when some owners value everything far above the others. Nothing was assigned.

    <b>Attempt { $attempt } is open.</b> Bring your total closer to the appraisal's, and seal again.
reopened-private = Bidding is open again; the group has the reason. Your amounts are kept, and need sealing again.
toast-bid = { $name }: { $bid }
draft-on-budget-offered = ✅ <b>Balanced:</b> the total is as in the appraisal of these properties, { $total }.
draft-far-elsewhere = ⚠️ Over 30% from the appraisal: { $names }.
draft-seal-note = Sealing accepts the terms, and any seal may be final.
draft-page = Page { $page } of { $count }. The buttons turn to the other properties.
seal-unchanged = You changed nothing. That means any property suits you, at its appraised value.
draft-balanced-raised = ⚖️ <b>Balancing raised it</b> by { $difference }, from an appraisal of { $appraisal }
draft-balanced-lowered = ⚖️ Balancing lowered it by { $difference }, from an appraisal of { $appraisal }
draft-balance-raised =
    ⚠️ Balancing <b>raised</b> { $count ->
        [one] one property
       *[other] { $count } properties
    } that you had not touched, by { $amount } in all. You are now likelier to get one, and to pay more for it.
draft-balance-lowered =
    Balancing lowered { $count ->
        [one] one property
       *[other] { $count } properties
    } that you had not touched, by { $amount } in all. Your own figures are unchanged.
balance-ask = <b>To balance, I would have to change figures that you chose.</b> I have changed nothing yet. Change them like this?
balance-rewrites = • { $name }: <b>{ $after }</b> instead of { $before }
button-balance-all = Yes, change them too
button-balance-myself = No, I will fix it myself
seal-balance-raised = ⚠️ <b>Raised by balancing, and not by you,</b> by up to { $amount } each: { $names }. You may get such a property, and pay by the new figure.
seal-count = As a rule you will get: { $count }.
receipts-folded =
    There is nothing to do.
    Want to check that your bids were not changed?
    Open this, and compare with the code in your DM.
vote-advice = 💡 My advice: <b>{ $choice }</b>.
vote-stuck = ⚠️ <b>The vote is stuck:</b> everybody has voted, but not alike, and a majority is not enough. Talk, and change a vote. “Bid again” commits you to nothing. Failing that, { $name } can cancel: /cancel
