manage-intro =
    <b>Manage the division</b>
    Every change here is announced in the group.
manage-not-yours =
    { $name } organises this division. No answer?
    A group admin can take it over at once.
    Any owner can ask to, and gets it after { $hours } hours with no objection.
button-take-over = Take over (group admins)
button-appoint = Appoint the appraiser
button-hand-over = Hand over
button-remove = Remove an owner
button-roster = Upload a roster
button-move = Move a holding to another account
button-return = Return to set-up
button-cancel-division = Cancel the division
appoint-ask =
    <b>Who will upload the appraisal?</b>
    An appraiser who is not listed should first tap the appraisal button on the board; the name then appears here.
hand-ask =
    <b>Who should organise the division from now on?</b>
    Choose among those who have joined.
remove-ask = <b>Whom should I remove from the roster?</b>
move-ask = <b>Whose holding should move?</b>
move-target-ask = <b>Who will act for { $name }?</b>
button-move-new = A new account, which will ask to join
return-ask =
    <b>Return to set-up?</b>
    Every seal will be void, and everybody will have to seal again. The drafts are kept.
button-return-yes = Yes, return to set-up
cancel-ask =
    <b>Cancel “{ $title }”?</b>
    There will be no result, and this cannot be undone. A new division can follow.
button-cancel-yes = Yes, cancel the division
claims-intro =
    <b>Requests waiting for approval</b>
    Approve only people you recognise: an approved account bids and seals for that owner.
claims-none = No requests are waiting.
claim-line = { $account }: to act for { $name }
claim-appraiser = { $account }: to upload the appraisal
button-approve = ✅ { $number }. { $name }
button-reject = Reject { $number }
button-approve-all = Approve the { $count } uncontested
claim-ask = Which name on the roster is yours? Tap it, or type part of it.
claim-sent = You asked to act for <b>{ $name }</b>. The request waits for { $organiser }, and I will let you know here.
claim-rejected = Your request in “{ $title }” was not approved. If that is a mistake, talk to { $name }.
appraiser-requested = Uploading the appraisal needs approval from { $name }. Your request is now on the board. Once it is approved, tap here again.
granted-holding = From now on you act for <b>{ $name }</b>.
granted-appraiser = You have been appointed to upload the appraisal.
announce-acts-for = The account of { $account } now acts for <b>{ $name }</b>.
announce-removed = { $by } removed <b>{ $name }</b> from the roster.
announce-roster = { $by } replaced the roster with a list of { $count } names. Tap “I am an owner” on the board and pick yours.
announce-appraiser = { $by } appointed <b>{ $name }</b> as the appraiser.
announce-handed-over = { $from } handed the division over to <b>{ $name }</b>.
announce-taken-over = <b>{ $name }</b>, a group admin, took the division over from { $from }.
announce-vacated = { $by } detached the account that acted for <b>{ $name }</b>. From the new account, tap the board's top button and pick the name.
announce-moved = { $by } moved <b>{ $name }</b> to the account of { $account }.
announce-returned = { $by } returned the division to set-up. Every seal is void. The drafts are kept, and must be sealed again after the next opening.
announce-cancelled = { $by } cancelled the division. For a new one: /new
announce-owner-left = Leaving the group does not change the holding of { $names }. Bidding and voting go on in the private chat with me.
announce-organiser-left = { $name }, the organiser, has left the group. To change the organiser: /manage
announce-unreached = I could not reach { $names } in private. The message is waiting, and will arrive when they open the chat with me.
returned-private = The division is back in set-up, and the seals are void. Your draft is kept, and I will write when you can seal again.
cancelled-private = The division was cancelled and will have no result. To erase your bids: /forget
deadline-ask =
    <b>By when should everybody finish?</b>
    I will privately remind those who have not. The deadline itself decides nothing: when it comes, I only say who is missing.
deadline-ask-silent =
    <b>By when must everybody seal?</b>
    Under the terms, whoever has not sealed by then counts as accepting the appraisal.
deadline-other = The buttons set 20:00. For another time, reply to this message, day first, such as: 25/3 18:00.
button-in-days =
    { $days ->
        [1] Tomorrow
        [7] In a week
        [14] In two weeks
       *[other] In { $days } days
    }
button-no-deadline = No deadline
button-extend = Set a new deadline
deadline-line = ⏰ Deadline: { $time }
deadline-line-passed = ⏰ The deadline has passed ({ $time }), but you can still finish.
deadline-removed = The deadline was removed.
deadline-missed =
    ⏰ <b>The deadline has come.</b>
    Still missing: { $names }.
    Nothing has been decided. { $organiser } can extend or cancel.
reminder-seal = 🔔 A reminder: the bids of { $names } are not sealed yet.
reminder-vote = 🔔 A reminder: the vote of { $names } is still missing.
reminder-silent = Without a seal by then, the appraisal will count instead of your draft.
reminder-strangers = 🔔 We are waiting for { $names }. Tap the button so that I can write to you in private.
reminder-sent =
    { $count ->
        [one] The reminder went to the one owner still missing.
       *[other] The reminder went to the { $count } owners still missing.
    }
reminder-in-morning = It is night now, so the reminder will go out at eight in the morning.
unseated-private = This account no longer acts for <b>{ $name }</b>. The bids and seal were wiped, so nobody will see them. If that is a mistake, say so in the group.
deadline-not-silent = Silence does not count as consent this time, since it is not yet settled who acts for { $names }. Settle that first, and then set a new deadline.
postponed-downtime = ⏰ <b>The deadline is postponed</b>, because the bot was unavailable. If you tapped a button and got no answer, tap it again.
postponed-notice = ⏰ <b>The deadline is postponed</b>, so that everybody who has not sealed has { $hours } hours from my warning.
postponed-grant = ⏰ <b>The deadline is postponed</b>, since owners can still object to an account that joined after the opening.
postponed-restore = ⏰ <b>The deadline is postponed</b>, because of the restore from a backup.
announce-restored =
    ⚠️ <b>My data was restored from a backup.</b> Recent bids, seals and votes may be lost. Each owner should check their own screen.
    If a result of this division was already published here, that one stands. In that case cancel the division, so that no second result follows.
restored-no-silence = Silence will not count as consent until the organiser sets a new deadline.
restored-private = ⚠️ My data was restored from a backup, and what you did lately may be lost. Check where you stand: /start. If you already got a result of this division, that one stands, and you need not seal again.
announce-stalled =
    ⚠️ <b>The calculation is stuck because of a fault on my side.</b> There is no result yet, and the bids and seals are safe.
    I will keep trying, and post the result here when I succeed. If this goes on, tell whoever runs the bot. The organiser can also cancel the division.
engine-retrying = Trying again. If it works, the result will appear here. If not, tell whoever runs the bot.
button-retry = Try again now
